export type TemplateName = 'building' | 'summary' | 'explorer' | 'packet' | 'tile' | 'shingle' | 'reference';

/** One report to print. It is plain data, so that it can wait on disk or travel through a queue. */
export interface PrintJob {
  /** The PDF's path in the output folder. A job whose file is HTML is never printed. */
  file: string;
  template: TemplateName;
  /** The input of that template's view. */
  data: unknown;
  /** For a building: its row, and the hash of its key. */
  row?: number;
  tag?: [number, number];
  /** Not to be printed, but an earlier print may stay if it still holds. */
  isOptional?: boolean;
}

/** Something that turns jobs into PDFs: a browser on this machine, or workers behind a queue. */
export interface Printer {
  /** How many jobs to keep under way. It may change as workers come and go. */
  capacity(): number;
  print(job: PrintJob): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** No report at all can be printed, so the rest are not tried. The message says what to do. */
export class PrinterUnavailable extends Error {}
