import { existsSync, mkdirSync, realpathSync, renameSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { explainFileError, UserError } from '../errors.ts';
import { contentHash, fileHash, Ledger, type LedgerEntry } from './ledger.ts';
import { lockFolder } from './lock.ts';

type Origin = Pick<LedgerEntry, 'key' | 'tag'>;

/** An output folder, locked for this run. Every file is written in the run's own folder and then renamed into place. */
export interface Output {
  dir: string;
  ledger: Ledger;
  /** A new path for a file or folder that is removed when the run ends. */
  tempPath(): string;
  /** Sets a file aside until `commit`. With an `origin`, a later run removes the file unless it makes it again. */
  stage(file: string, data: string | Uint8Array, origin?: Origin): void;
  /** The same for a file that has been written at a `tempPath`. */
  stageFile(file: string, tempPath: string, origin?: Origin): void;
  /** Stages a form for the user to fill in. An earlier one that they have filled is kept, and this takes the next free name. */
  stageForm(file: string, data: string | Uint8Array): string;
  /** Puts the staged files in place. */
  commit(): void;
  /** Removes what earlier runs of this command wrote and this one did not, and says how many files that was. */
  prune(): number;
}

function realPath(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync(path) : resolve(path);
}

function openOutput(dir: string, ledger: Ledger, scratchDir: string, inputs: readonly string[]): Output {
  const sources = new Set(inputs.map(realPath));
  const staged: { file: string; tempPath: string; entry?: LedgerEntry }[] = [];
  let count = 0;
  const tempPath = () => join(scratchDir, String(++count));
  const stage: Output['stage'] = (file, data, origin) => {
    const path = tempPath();
    writeFileSync(path, data);
    staged.push({ file, tempPath: path, entry: origin && { file, hash: contentHash([data]), ...origin } });
  };
  const isUsers = (file: string) =>
    existsSync(join(dir, file)) && (sources.has(realPath(join(dir, file))) || !ledger.isOurs(file));
  return {
    dir,
    ledger,
    tempPath,
    stage,
    stageForm(file, data) {
      let name = file;
      for (let copy = 2; isUsers(name); copy++) name = file.replace(/\.\w+$/, `-${copy}$&`);
      stage(name, data, {});
      return name;
    },
    stageFile(file, path, origin) {
      staged.push({ file, tempPath: path, entry: origin && { file, hash: fileHash(path) ?? '', ...origin } });
    },
    commit() {
      const batch = staged.splice(0);
      for (const { file } of batch) {
        const target = join(dir, file);
        if (sources.has(realPath(target)))
          throw new UserError(`${target} is an input of this run, and would be overwritten. Give another --out.`);
        if (statSync(target, { throwIfNoEntry: false })?.isDirectory())
          throw new UserError(`Cannot write ${target}: a folder has that name. Move it, or give another --out.`);
        mkdirSync(dirname(target), { recursive: true });
      }
      for (const { file, tempPath: path, entry } of batch) {
        if (entry) ledger.add(entry);
        try {
          renameSync(path, join(dir, file));
        } catch (error) {
          throw explainFileError(error, 'write', join(dir, file));
        }
      }
    },
    prune: () => ledger.prune(tempPath(), (file) => sources.has(realPath(join(dir, file)))),
  };
}

function removeIfEmpty(path: string): void {
  try {
    rmdirSync(path);
  } catch {
    // It holds something.
  }
}

/** Runs `work` with the folder locked. `inputs` are the files that the run reads, which it must never overwrite. */
export async function withOutput<T>(
  dir: string,
  command: string,
  inputs: readonly (string | undefined)[],
  work: (output: Output) => Promise<T>,
): Promise<T> {
  const stateDir = resolve(dir, '.roofwind');
  try {
    const created = mkdirSync(dir, { recursive: true });
    const lock = await lockFolder(stateDir, dir);
    const cleanUp = () => {
      lock.release();
      removeIfEmpty(stateDir);
      if (created) removeIfEmpty(dir);
    };
    process.once('exit', cleanUp);
    try {
      const ledger = new Ledger(dir, join(stateDir, `${command}.jsonl`));
      return await work(
        openOutput(
          dir,
          ledger,
          lock.scratchDir,
          inputs.filter((path) => path !== undefined),
        ),
      );
    } finally {
      process.off('exit', cleanUp);
      cleanUp();
    }
  } catch (error) {
    throw explainFileError(error, 'write to', dir);
  }
}
