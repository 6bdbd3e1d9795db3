import { pitchToDegrees } from '../../standards/numbers.ts';
import { Fault } from '../problems.ts';
import { EXCEL_REMEDY, mangledPair, mangledTime } from './dates.ts';
import { plainText, typedNumber } from './number.ts';
import { isUnknown } from './unknown.ts';

const FORMS = 'Write a pitch such as 4:12, or degrees such as 18.4 deg.';

function numberIn(text = ''): number | undefined {
  // No slope runs to thousands, so a comma here is a decimal mark.
  const value = typedNumber(text.replace(',', '.').trim(), 'point');
  return typeof value === 'number' && value >= 0 ? value : undefined;
}

/** The rise that was typed, if a spreadsheet has made a time or date of a pitch over 12. */
function recoverPitch(text: string): Fault | undefined {
  const time = mangledTime(text);
  const date = mangledPair(text)?.pair;
  if (!time && !date) return undefined;
  const rise = time ? (time[1] === 12 ? time[0] : undefined) : date?.includes(12) ? date[0] + date[1] - 12 : undefined;
  const cause = `A spreadsheet has turned the slope into a ${time ? 'time' : 'date'}`;
  return rise === undefined
    ? new Fault('spreadsheet-date', `${cause}. ${EXCEL_REMEDY}`)
    : new Fault(
        'spreadsheet-date',
        `${cause}; it is read as ${rise}:12. ${EXCEL_REMEDY}`,
        'warning',
        pitchToDegrees(rise),
      );
}

function slopeIn(text: string, bareIsDegrees: boolean): number | Fault | undefined {
  if (text === 'flat') return 0;
  const bare = numberIn(text.includes('/') ? '' : text);
  if (bare !== undefined) {
    return bareIsDegrees || bare === 0
      ? bare
      : new Fault(
          'ambiguous-value',
          `A bare number is ambiguous: it could be a rise in 12, degrees, or a date made by a spreadsheet. ${FORMS} If the whole column is in degrees, give --map slope_deg=roof_slope, with its own header after the =.`,
        );
  }
  // Among degrees, `10-12` is a range and no pitch.
  if (bareIsDegrees && /^[\d.]+ ?(?:-|to) ?12$/.test(text)) return undefined;
  const marked = /^(.*?) ?(?:(°|deg(?:rees?|\.)?)|%)$/.exec(text);
  if (marked) {
    const value = numberIn(marked[1]);
    return value === undefined || marked[2] ? value : pitchToDegrees(value, 100);
  }
  const ratio = /^(.+?)"? ?(?::|\/|\bin\b|\bon\b|\bto\b(?= 12)|-(?= ?12$)) ?([\d.]+)"?$/.exec(
    text.replace(/ ?(pitch|slope)$/, ''),
  );
  const [rise, run] = [numberIn(ratio?.[1]), numberIn(ratio?.[2])];
  if (rise === undefined || !run) return undefined;
  return rise === 12 && run < 12
    ? new Fault('ambiguous-value', `This looks like run before rise. Write ${run}:12.`)
    : pitchToDegrees(rise, run);
}

/** A slope in degrees from a pitch, an angle or a percentage. A bare number is taken only in a column of degrees. */
export function readSlope(raw: string, bareIsDegrees: boolean): number | Fault | undefined {
  if (isUnknown(raw)) return undefined;
  const text = plainText(raw.slice(0, 100));
  const slope = recoverPitch(text) ?? slopeIn(text, bareIsDegrees);
  if (slope === undefined) return new Fault('unreadable-value', `This is not a slope. ${FORMS}`);
  return typeof slope === 'number' && slope > 89
    ? new Fault('impossible-value', `A roof cannot be this steep. ${FORMS}`)
    : slope;
}
