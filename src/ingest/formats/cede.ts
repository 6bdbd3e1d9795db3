import { buildingCount, buildingHeight, ROOF_CODES, stories } from './exposure-codes.ts';
import { type Format, source } from './format.ts';

/** Verisk CEDE, as Touchstone exports it. */
export const CEDE: Format = {
  name: 'Verisk CEDE',
  matches: (keys) => keys.has('contractid') && keys.has('locationid'),
  key: [['ContractID'], ['LocationID']],
  sources: [
    source('name', 'LocationName'),
    source('address', 'Street'),
    source('county', 'SubArea', 'SubAreaName'),
    source('state', 'Area'),
    source('postal_code', 'PostalCode'),
    source('country', 'CountryISO', 'Country'),
    source('latitude', 'Latitude'),
    source('longitude', 'Longitude'),
    source('insured_value', 'BuildingValue'),
    source('currency', 'Currency'),
    buildingCount('RiskCount'),
    stories('NumberOfStories', 'Stories'),
    buildingHeight('BuildingHeightUnitCode'),
    ...ROOF_CODES,
  ],
};
