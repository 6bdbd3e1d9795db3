import type { Finding, FindingCell } from '../checks/loads/finding.ts';
import { toAsdMph } from '../checks/site/site.ts';
import { passes, type Verdict } from '../checks/verdict.ts';
import type { Building } from '../facts/columns/building.ts';
import { csvNumber } from '../output/csv.ts';
import type { CsvWriter } from '../output/csv-writer.ts';
import { fastestMileMph } from '../standards/asce7/speeds.ts';
import { roundDown } from '../standards/numbers.ts';
import { type SiTwin, toSi, type UnitName } from '../standards/units.ts';

/** A building with its verdict. */
export interface Screened {
  row: number;
  cells: readonly string[];
  building: Building;
  verdict: Verdict;
  findings: readonly Finding[];
}

export interface LineLayout {
  header: readonly string[];
  checkColumns: readonly string[];
  siColumns: readonly SiTwin[];
  withPosition: boolean;
  keptIndexes: readonly number[];
}

/** A utilization that fails must not print as 1. */
function shownUtilization(utilization: number | undefined): number | undefined {
  return utilization !== undefined && !passes(utilization) ? Math.max(utilization, 1.00001) : utilization;
}

/** The standard columns that have a unit. */
function measures({ building, verdict }: Screened) {
  const { site, windMph, maxWindMph } = verdict;
  const asdMph = site && windMph !== undefined ? toAsdMph(site, windMph) : undefined;
  return {
    max_wind_mph: maxWindMph === undefined ? undefined : roundDown(maxWindMph, 2),
    wind_mph: windMph ?? building.windMph,
    wind_asd_mph: asdMph,
    fastest_mile_mph: asdMph === undefined ? undefined : fastestMileMph(asdMph),
    worst_height_ft: verdict.heightFt,
    qh_psf: verdict.qhPsf,
    ma_ftlbf: verdict.maFtlbf,
    resistance_ftlbf: verdict.resistanceFtlbf,
  };
}

function writeFinding(csv: CsvWriter, cell: FindingCell, unit?: UnitName): void {
  const inUnit = (value: number) => (unit ? toSi(value, unit) : value);
  if (typeof cell === 'number') csv.number(inUnit(cell));
  else
    csv.text(
      typeof cell === 'object'
        ? cell.map(([label, value]) => `${label}: ${csvNumber(inUnit(value))}`).join('; ')
        : cell,
    );
}

/** In the order of `RESULT_COLUMNS`. */
function writeStandard(csv: CsvWriter, screened: Screened, report: string): void {
  const { building, verdict } = screened;
  const measured = measures(screened);
  csv.text(building.id);
  csv.exact(screened.row);
  csv.text(building.name);
  csv.raw(verdict.status);
  csv.number(shownUtilization(verdict.utilization));
  csv.number(shownUtilization(verdict.utilizationMin));
  csv.number(measured.max_wind_mph);
  csv.list(verdict.required);
  csv.list(verdict.missing);
  csv.raw(building.cover);
  csv.raw(verdict.edition ?? building.edition);
  csv.number(measured.wind_mph);
  csv.number(measured.wind_asd_mph);
  csv.number(measured.fastest_mile_mph);
  csv.raw(verdict.exposure);
  csv.number(measured.worst_height_ft);
  csv.number(verdict.kzt);
  csv.number(verdict.ka);
  csv.raw(verdict.governingLoad);
  csv.raw(verdict.governingZone);
  csv.number(verdict.kz);
  csv.number(measured.qh_psf);
  csv.number(verdict.gcp);
  csv.number(measured.ma_ftlbf);
  csv.number(measured.resistance_ftlbf);
  csv.exact(building.insuredValue);
  csv.text(building.currency);
  csv.list(verdict.assumptions);
  csv.list(verdict.notes);
  csv.raw(report);
}

/** Writes one line of `results.csv`. */
export function writeResult(csv: CsvWriter, screened: Screened, report: string, layout: LineLayout): void {
  writeStandard(csv, screened, report);
  if (layout.checkColumns.length + layout.siColumns.length > 0) {
    const found: Finding['cells'] = Object.assign(measures(screened), ...screened.findings.map(({ cells }) => cells));
    for (const column of layout.checkColumns) writeFinding(csv, found[column]);
    for (const { from, unit } of layout.siColumns) writeFinding(csv, found[layout.header[from] ?? ''], unit);
  }
  if (layout.withPosition) {
    csv.exact(screened.building.latitude);
    csv.exact(screened.building.longitude);
  }
  for (const index of layout.keptIndexes) csv.text(screened.cells[index]?.trim());
  csv.endLine();
}
