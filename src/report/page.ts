/** What every view gives the layout. */
export interface Page {
  /** The kind of report, such as "Roof covering wind check". */
  kind: string;
  title: string;
  subtitle?: string;
  /** The input file's name and a hash of this report's inputs. */
  source?: string;
  inputHash?: string;
}
