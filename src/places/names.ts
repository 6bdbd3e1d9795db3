import { requireDependency } from '../package.ts';

const STATES =
  '01 AL Alabama,02 AK Alaska,04 AZ Arizona,05 AR Arkansas,06 CA California,08 CO Colorado,09 CT Connecticut,' +
  '10 DE Delaware,11 DC District of Columbia,12 FL Florida,13 GA Georgia,15 HI Hawaii,16 ID Idaho,17 IL Illinois,' +
  '18 IN Indiana,19 IA Iowa,20 KS Kansas,21 KY Kentucky,22 LA Louisiana,23 ME Maine,24 MD Maryland,' +
  '25 MA Massachusetts,26 MI Michigan,27 MN Minnesota,28 MS Mississippi,29 MO Missouri,30 MT Montana,31 NE Nebraska,' +
  '32 NV Nevada,33 NH New Hampshire,34 NJ New Jersey,35 NM New Mexico,36 NY New York,37 NC North Carolina,' +
  '38 ND North Dakota,39 OH Ohio,40 OK Oklahoma,41 OR Oregon,42 PA Pennsylvania,44 RI Rhode Island,' +
  '45 SC South Carolina,46 SD South Dakota,47 TN Tennessee,48 TX Texas,49 UT Utah,50 VT Vermont,51 VA Virginia,' +
  '53 WA Washington,54 WV West Virginia,55 WI Wisconsin,56 WY Wyoming,60 AS American Samoa,66 GU Guam,' +
  '69 MP Northern Mariana Islands,72 PR Puerto Rico,78 VI Virgin Islands';

const letters = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');

const BY_SPELLING = new Map(
  STATES.split(',').flatMap((entry) => {
    const state = { fips: entry.slice(0, 2), code: entry.slice(3, 5) };
    return [state.fips, state.code, entry.slice(6)].map((spelling) => [letters(spelling), state] as const);
  }),
);

const findState = (text: string) => BY_SPELLING.get(letters(text).padStart(2, '0'));

/** A state's postal abbreviation, from that, its name or its FIPS code. */
export function stateCode(text: string): string | undefined {
  return findState(text)?.code;
}

/** Five digits, from ZIP+4 or from a code whose leading zeros a spreadsheet dropped. */
export function postalKey(text: string): string {
  const zip = /^(\d{3,5})(?:[- ]\d{4}|\.0)?$|^(\d{4,5})\d{4}$/.exec(text);
  return zip ? (zip[1] ?? zip[2] ?? '').padStart(5, '0') : letters(text);
}

const countyName = (text: string): string =>
  letters(text.replace(/\s+(county|co\.?|parish|borough|census area|municipio)$/i, '').replace(/^saint\b/i, 'st'));

let fipsByName: Map<string, string | undefined> | undefined;

/** A name that two counties of a state share, such as Baltimore, has no code. */
function loadCounties(): Map<string, string | undefined> {
  const codes = new Map<string, string | undefined>();
  for (const { id, properties } of requireDependency('us-atlas/counties-10m.json').objects.counties.geometries) {
    const key = `${id.slice(0, 2)} ${countyName(properties.name)}`;
    codes.set(key, codes.has(key) ? undefined : id);
  }
  return codes;
}

/** One key for a county, whether it is given by name or by FIPS code. A name with no state stays a bare name. */
export function countyKey(county: string, state?: string): string {
  const stateFips = state === undefined ? undefined : findState(state)?.fips;
  if (/^\d{4,5}$/.test(county)) return county.padStart(5, '0');
  if (!stateFips) return countyName(county);
  if (/^\d{1,3}$/.test(county)) return stateFips + county.padStart(3, '0');
  fipsByName ??= loadCounties();
  const key = `${stateFips} ${countyName(county)}`;
  return fipsByName.get(key) ?? key;
}
