import { linkSync, lstatSync, renameSync, rmSync } from 'node:fs';
import { explainFileError, messageOf, UserError } from '../errors.ts';

/** A file to replace with `source`, or with none to remove. */
export interface Change {
  target: string;
  source?: string;
  /** Where the file that is there now goes, if it is to be kept. */
  keptAs?: string;
}

export const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** A second name holds the old file while its own is never missing. Windows would lock both names, and some disks have no links. */
function tryLink(path: string, twin: string): boolean {
  try {
    if (process.platform !== 'win32') linkSync(path, twin);
    return isTaken(twin);
  } catch {
    return false;
  }
}

/** Makes all the changes or none. What is replaced waits at a `tempPath`, to be put back if a later change fails. */
export function swapAll(changes: readonly Change[], tempPath: () => string): void {
  const done: { target: string; heldAt?: string }[] = [];
  for (const { target, source, keptAs } of changes) {
    try {
      const heldAt = isTaken(target) ? (keptAs ?? tempPath()) : undefined;
      const isMoved = heldAt && (keptAs || !source || !tryLink(target, heldAt));
      if (isMoved) {
        renameSync(target, heldAt);
        done.push({ target, heldAt });
      }
      if (source) renameSync(source, target);
      if (!isMoved) done.push({ target, heldAt });
    } catch (error) {
      const cause = explainFileError(error, source ? 'write' : 'remove the outdated', target);
      const stuck = done.reverse().flatMap((change) => {
        try {
          if (change.heldAt) renameSync(change.heldAt, change.target);
          else rmSync(change.target);
          return [];
        } catch {
          return change.target;
        }
      });
      const words = cause instanceof UserError ? cause.message : `Cannot write ${target}: ${messageOf(error)}.`;
      const left = stuck.length > 0 ? ` ${stuck.join(', ')} could not be put back.` : ' Nothing was replaced.';
      throw new UserError(words + (changes.length > 1 ? left : ''));
    }
  }
}
