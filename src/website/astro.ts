import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, UserError } from '../errors.ts';
import { packagePath } from '../package.ts';

/** What the files of `site/` import. */
const IMPORTED = ['astro', '@astrojs/starlight', 'katex'];

/** Astro cannot compile the styles of a component whose real path shares no folder with the project's. */
const COPIED = ['@astrojs/starlight', 'astro-expressive-code'];

/** The real folder of the copy of a package that another one gets, however they were installed. */
function findPackage(name: string, from: string): string | undefined {
  const searched = createRequire(join(from, 'package.json')).resolve.paths(`${name}/package.json`) ?? [];
  const found = searched.map((modules) => join(modules, name)).find(existsSync);
  return found && realpathSync(found);
}

/** Gives the folder `to` the packages that `from` has under these names. */
function provide(names: readonly string[], from: string, to: string): void {
  for (const name of names) {
    const [source, target] = [findPackage(name, from), join(to, 'node_modules', name)];
    if (!source) continue;
    mkdirSync(dirname(target), { recursive: true });
    if (!COPIED.includes(name)) {
      symlinkSync(source, target, 'junction');
      continue;
    }
    cpSync(source, target, { recursive: true, filter: (path) => path !== join(source, 'node_modules') });
    const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    provide(Object.keys(dependencies), source, target);
  }
}

/** Astro would take these from the environment in place of its own, and lose the base or the search. */
const MISREAD = /^(BASE_URL|SITE|ASSETS_PREFIX|MODE|DEV|PROD|SSR)$/;

/** Builds a project into its `dist`, with this package's own Astro and with no shell. */
export async function runAstro(project: string): Promise<void> {
  provide(IMPORTED, packagePath(), project);
  const stop = new AbortController();
  process.once('exit', () => stop.abort());
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !MISREAD.test(name)));
  const env = { ...inherited, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', NO_COLOR: '1' };
  const args = [join(project, 'node_modules', 'astro', 'astro.js'), 'build'];
  try {
    await promisify(execFile)(process.execPath, args, { cwd: project, env, signal: stop.signal, maxBuffer: 2 ** 28 });
  } catch (error) {
    const { stderr = '', signal } = error as { stderr?: string; signal?: string };
    const reason = stderr.trim().slice(-1500) || (signal ? `it was ended by ${signal}.` : messageOf(error));
    throw new UserError(`Astro could not build the site: ${reason}`);
  }
}
