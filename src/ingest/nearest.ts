import { distance } from 'fastest-levenshtein';

/** The candidate closest in spelling, ignoring case, if one is within so many edits. */
export function nearest(
  text: string,
  candidates: Iterable<string>,
  maxEdits = Number.POSITIVE_INFINITY,
): string | undefined {
  const wanted = text.slice(0, 200).toLowerCase();
  let best: string | undefined;
  let bestEdits = maxEdits + 1;
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < bestEdits) [best, bestEdits] = [candidate, edits];
  }
  return best;
}

/** " Did you mean ...?", or nothing. */
export function suggestion(text: string, candidates: Iterable<string>, maxEdits?: number): string {
  const match = nearest(text, candidates, maxEdits);
  return match === undefined ? '' : ` Did you mean "${match}"?`;
}
