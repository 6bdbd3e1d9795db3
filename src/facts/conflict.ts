/** Columns that disagree, in words. An `error` rejects the row; a `warning` says which value was used. */
export interface Conflict {
  severity: 'error' | 'warning';
  column: string;
  message: string;
}
