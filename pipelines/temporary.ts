import { fs, os, path } from 'zx';

/** A new private folder in the system's temporary folder, removed when the process exits. */
export function temporaryFolder(purpose: string): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `roofwind-${purpose}-`)));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
