import { buildingCount, buildingHeight, ROOF_CODES, stories } from './exposure-codes.ts';
import { type Format, source } from './format.ts';

/** Open Exposure Data location file. A FlexiLoc column named after one of ours, as `FlexiLocWindMph`, is read too. */
export const OED: Format = {
  name: 'OED location file',
  matches: (keys) => keys.has('locnumber') && (keys.has('accnumber') || keys.has('portnumber')),
  key: [['PortNumber'], ['AccNumber'], ['LocNumber']],
  sources: [
    source('name', 'LocName'),
    source('address', 'StreetAddress'),
    source('state', 'AreaCode', 'AreaName'),
    source('postal_code', 'PostalCode'),
    source('country', 'CountryCode'),
    source('latitude', 'Latitude'),
    source('longitude', 'Longitude'),
    source('insured_value', 'BuildingTIV'),
    source('currency', 'LocCurrency'),
    buildingCount('NumberOfBuildings'),
    stories('NumberOfStoreys'),
    buildingHeight('BuildingHeightUnit'),
    ...ROOF_CODES,
  ],
};
