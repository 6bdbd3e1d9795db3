/**
 * Units and names that the map does not have, being older, newer or informal: the FIPS code, the names, and the
 * counties of the map that each overlaps, the main one first. Connecticut's planning regions replaced its counties in 2022.
 */
export const OTHER_COUNTIES: readonly (readonly [fips: string, names: string, counties: string])[] = [
  ['02063', 'Chugach', '02261'],
  ['02066', 'Copper River', '02261'],
  ['02201', 'Prince of Wales-Outer Ketchikan', '02198 02130'],
  ['02232', 'Skagway-Hoonah-Angoon', '02105 02230'],
  ['02270', 'Wade Hampton', '02158'],
  ['02280', 'Wrangell-Petersburg', '02195 02275'],
  ['09110', 'Capitol', '09003 09013'],
  ['09120', 'Greater Bridgeport', '09001'],
  ['09130', 'Lower Connecticut River Valley', '09007 09011'],
  ['09140', 'Naugatuck Valley', '09009 09001 09003 09005'],
  ['09150', 'Northeastern Connecticut', '09015 09011 09013'],
  ['09160', 'Northwest Hills', '09005 09003'],
  ['09170', 'South Central Connecticut', '09009'],
  ['09180', 'Southeastern Connecticut', '09011 09015'],
  ['09190', 'Western Connecticut', '09001 09005'],
  ['11001', 'Washington DC/DC', '11001'],
  ['12025', 'Dade/Metro-Dade', '12086'],
  ['22071', 'New Orleans', '22071'],
  ['36047', 'Brooklyn', '36047'],
  ['36061', 'Manhattan', '36061'],
  ['36085', 'Staten Island', '36085'],
  ['46113', 'Shannon', '46102'],
  ['51515', 'Bedford City', '51019'],
  ['51560', 'Clifton Forge', '51005'],
];
