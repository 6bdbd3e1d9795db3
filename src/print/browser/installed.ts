import { posix, win32 } from 'node:path';

const MAC_APPS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_APPS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
  'Chromium\\Application\\chrome.exe',
];
const COMMANDS = ['google-chrome-stable', 'google-chrome', 'microsoft-edge', 'chromium', 'chromium-browser'];

/** The places where Chrome, Edge or Chromium is installed on a system, in order of preference. */
export function installedBrowserPaths(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const present = (...folders: (string | undefined)[]) => folders.filter((folder): folder is string => Boolean(folder));
  if (platform === 'win32') {
    const roots = present(env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA);
    return WINDOWS_APPS.flatMap((app) => roots.map((root) => win32.join(root, app)));
  }
  if (platform === 'darwin') {
    const roots = present('/Applications', env.HOME && posix.join(env.HOME, 'Applications'));
    return MAC_APPS.flatMap((app) => roots.map((root) => posix.join(root, `${app}.app/Contents/MacOS`, app)));
  }
  return COMMANDS.flatMap((command) =>
    present(...(env.PATH ?? '').split(':')).map((folder) => posix.join(folder, command)),
  );
}
