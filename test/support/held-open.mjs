// Loaded into a run, this makes the file named by HELD_OPEN act as one that Excel has open on Windows.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename } from 'node:path';

const { renameSync } = fs;
fs.renameSync = (...paths) => {
  if (paths.some((path) => basename(path) === process.env.HELD_OPEN))
    throw Object.assign(new Error('EBUSY: resource busy or locked'), { code: 'EBUSY' });
  renameSync(...paths);
};
syncBuiltinESMExports();
