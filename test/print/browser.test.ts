import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bundledBrowser } from '../../src/print/browser/bundled.ts';
import { installedBrowserPaths } from '../../src/print/browser/installed.ts';
import { launchBrowser } from '../../src/print/browser/launch.ts';
import { folder, readText } from '../support/command.ts';

it('looks for an installed browser where macOS, Windows and Linux keep one', () => {
  expect(installedBrowserPaths('darwin', { HOME: '/Users/u' })).toEqual(
    expect.arrayContaining([
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Users/u/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ]),
  );
  expect(installedBrowserPaths('win32', { 'PROGRAMFILES(X86)': 'C:\\Program Files (x86)' })).toContain(
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
  );
  expect(installedBrowserPaths('linux', { PATH: '/opt/bin::/usr/bin' })).toContain('/usr/bin/chromium');
});

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('a browser that fails with its sandbox', () => {
  afterEach(() => vi.restoreAllMocks());

  /** Starts, as someone other than root, a browser that says these words and stops unless it has --no-sandbox. */
  async function launchFailing(words) {
    const { path, env } = await bundledBrowser();
    const dir = folder();
    const exports = Object.entries(env).map(([name, value]) => `export ${name}='${value}'`);
    const script = [
      '#!/bin/sh',
      `echo "$*" >> '${dir}/starts'`,
      ...exports,
      `case "$*" in *--no-sandbox*) exec '${path}' "$@";; esac`,
      `echo '${words}' >&2; exit 1`,
    ];
    writeFileSync(join(dir, 'browser'), script.join('\n'), { mode: 0o755 });
    vi.spyOn(process, 'getuid').mockReturnValue(1000);
    const said = [];
    const started = launchBrowser({ path: join(dir, 'browser'), profileDir: folder(), say: (line) => said.push(line) });
    const fault = await started.then(
      (browser) => browser.close(),
      ({ message }) => message,
    );
    return { fault, said, isBare: readText(dir, 'starts').includes('--no-sandbox') };
  }

  it('for another cause is not started without it, and the cause is given', async () => {
    expect(await launchFailing('error while loading shared libraries: libnss3.so')).toEqual({
      fault: expect.stringMatching(/could not start \(error while loading shared libraries: libnss3.so\)/),
      said: [],
      isBare: false,
    });
  });

  it('for want of one is started without it, and that is said', async () => {
    expect(await launchFailing('FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox!')).toEqual({
      fault: undefined,
      said: ['The browser runs without its sandbox, which this machine does not allow.'],
      isBare: true,
    });
  });
});
