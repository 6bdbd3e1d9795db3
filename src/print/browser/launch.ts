import { existsSync } from 'node:fs';
import puppeteer, { type Browser } from 'puppeteer-core';
import { messageOf } from '../../errors.ts';
import { PrinterUnavailable } from '../../report/job.ts';
import { bundledBrowser } from './bundled.ts';
import { installedBrowserPaths } from './installed.ts';

export interface LaunchOptions {
  /** The `browser` of the settings file. */
  path?: string;
  /** A folder for the browser's profile, which the caller removes. */
  profileDir: string;
  /** Lets the browser reach this machine. Reports never need that. */
  allowLoopback?: boolean;
}

interface Candidate {
  path: string;
  env?: Record<string, string>;
}

const REMEDY = 'Install Chrome, Edge or Chromium, or set ROOFWIND_BROWSER to its path; --pdf none does without.';

async function start({ path, env }: Candidate, { profileDir, allowLoopback }: LaunchOptions): Promise<Browser> {
  const launch = (more: string[]) =>
    puppeteer.launch({
      executablePath: path,
      headless: env ? 'shell' : true,
      // The browser exits when the pipe closes, so even a killed run leaves none behind.
      pipe: true,
      userDataDir: profileDir,
      env: { ...process.env, ...env },
      args: [
        `--host-resolver-rules=MAP * ~NOTFOUND${allowLoopback ? ', EXCLUDE 127.0.0.1' : ''}`,
        '--no-proxy-server',
        '--disable-component-update',
        '--disable-gpu',
        '--font-render-hinting=none',
        ...more,
      ],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      protocolTimeout: 120_000,
    });
  const withoutSandbox = () => launch(['--no-sandbox']);
  if (process.getuid?.() === 0) return withoutSandbox();
  // Containers and some distributions forbid the namespaces that the Linux sandbox needs.
  return process.platform === 'linux' ? launch([]).catch(withoutSandbox) : launch([]);
}

/** Starts the user's browser if one is named; otherwise the bundled one on Linux x64, and then any that is installed. */
export async function launchBrowser(options: LaunchOptions): Promise<Browser> {
  const named = process.env.ROOFWIND_BROWSER || options.path || process.env.PUPPETEER_EXECUTABLE_PATH;
  const paths = named ? [named] : installedBrowserPaths(process.platform, process.env).filter(existsSync);
  const candidates = paths.map((path) => async (): Promise<Candidate> => ({ path }));
  if (!named && process.platform === 'linux' && process.arch === 'x64') candidates.unshift(bundledBrowser);
  let fault: string | undefined;
  for (const candidate of candidates) {
    try {
      return await start(await candidate(), options);
    } catch (error) {
      fault ??= `The browser${named ? ` ${named}` : ''} could not start (${messageOf(error)}).`;
    }
  }
  throw new PrinterUnavailable(`${fault ?? 'No browser was found.'} ${REMEDY}`);
}
