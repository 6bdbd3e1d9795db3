import type { Building } from '../checks/columns/building.ts';
import type { Finding, FindingCell } from '../checks/loads/finding.ts';
import { toAsdMph } from '../checks/site/site.ts';
import { passes, type Verdict } from '../checks/verdict.ts';
import { csvNumber, csvText } from '../output/csv.ts';
import { fastestMileMph } from '../standards/asce7/speeds.ts';
import { roundDown } from '../standards/numbers.ts';
import { type SiTwin, toSi, type UnitName } from '../standards/units.ts';
import { RESULT_COLUMNS } from './result-columns.ts';

/** A building with its verdict. */
export interface Screened {
  row: number;
  cells: readonly string[];
  building: Building;
  verdict: Verdict;
  findings: readonly Finding[];
}

export interface LineLayout {
  checkColumns: readonly string[];
  siColumns: readonly SiTwin[];
  withPosition: boolean;
  keptIndexes: readonly number[];
}

const STANDARD_COUNT = Object.keys(RESULT_COLUMNS).length;

/** A utilization that fails must not print as 1. */
function utilizationText(utilization: number | undefined): string {
  return utilization !== undefined && utilization < 1.00001 && !passes(utilization)
    ? '1.00001'
    : csvNumber(utilization);
}

function capacityText(mph: number | undefined): string {
  return mph === undefined ? '' : String(roundDown(mph, 2));
}

const listText = (items: readonly string[]): string =>
  items.length === 0 ? '' : csvText(items.length === 1 ? items[0] : items.join('; '));

function findingText(cell: FindingCell, unit?: UnitName): string {
  const number = (value: number) => csvNumber(unit ? toSi(value, unit) : value);
  if (typeof cell === 'number') return number(cell);
  return typeof cell === 'object'
    ? listText(cell.map(([label, value]) => `${label}: ${number(value)}`))
    : csvText(cell);
}

/** In the order of `RESULT_COLUMNS`. */
function standardCells({ row, building, verdict }: Screened, report: string): string[] {
  const { site, windMph } = verdict;
  const asdMph = site && windMph !== undefined ? toAsdMph(site, windMph) : undefined;
  return [
    csvText(building.id),
    String(row),
    csvText(building.name),
    verdict.status,
    utilizationText(verdict.utilization),
    utilizationText(verdict.utilizationMin),
    capacityText(verdict.maxWindMph),
    listText(verdict.required),
    listText(verdict.missing),
    building.cover ?? '',
    verdict.edition ?? building.edition ?? '',
    csvNumber(windMph ?? building.windMph),
    csvNumber(asdMph),
    csvNumber(asdMph === undefined ? undefined : fastestMileMph(asdMph)),
    verdict.exposure ?? '',
    csvNumber(verdict.heightFt),
    csvNumber(verdict.kzt),
    csvNumber(verdict.ka),
    verdict.governingLoad ?? '',
    verdict.governingZone ?? '',
    csvNumber(verdict.kz),
    csvNumber(verdict.qhPsf),
    csvNumber(verdict.gcp),
    csvNumber(verdict.maFtlbf),
    csvNumber(verdict.resistanceFtlbf),
    building.insuredValue === undefined ? '' : String(building.insuredValue),
    csvText(building.currency),
    listText(verdict.assumptions),
    listText(verdict.notes),
    report,
  ];
}

/** One line of `results.csv`, without its line ending. */
export function resultLine(screened: Screened, report: string, layout: LineLayout): string {
  const cells = standardCells(screened, report);
  if (layout.checkColumns.length + layout.siColumns.length > 0) {
    const found: Finding['cells'] = Object.assign({}, ...screened.findings.map((finding) => finding.cells));
    for (const column of layout.checkColumns) cells.push(findingText(found[column]));
    for (const { from, unit } of layout.siColumns) {
      const standard = cells[from] ? Number(cells[from]) : undefined;
      cells.push(
        findingText(from < STANDARD_COUNT ? standard : found[layout.checkColumns[from - STANDARD_COUNT] ?? ''], unit),
      );
    }
  }
  if (layout.withPosition)
    cells.push(String(screened.building.latitude ?? ''), String(screened.building.longitude ?? ''));
  for (const index of layout.keptIndexes) cells.push(csvText(screened.cells[index]?.trim()));
  return cells.join(',');
}
