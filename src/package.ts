import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

const ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A path inside this package, wherever it is installed. */
export function packagePath(...parts: string[]): string {
  return join(ROOT, ...parts);
}

/** Loads a dependency at the moment it is needed, from code that cannot wait for `import()`. */
export const requireDependency: NodeJS.Require = createRequire(packagePath('package.json'));

export const VERSION: string = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;

/** The version with a hash of the compiled source. Two programs with one build print the same report. */
export function buildId(): string {
  const stamp = packagePath('dist', 'source.sha256');
  return existsSync(stamp) ? `${VERSION}+${readFileSync(stamp, 'utf8').slice(0, 8)}` : VERSION;
}
