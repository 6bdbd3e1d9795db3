import { expect, it } from 'vitest';
import { installedBrowserPaths } from '../../src/print/browser/installed.ts';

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
