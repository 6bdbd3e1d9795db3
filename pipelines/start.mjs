#!/usr/bin/env node
// The command's entry. An old Node would fail on the rest as it loads, with a message that names no cause.
import { readFileSync } from 'node:fs';
import { checkNode } from './node-version.mjs';

// Bundled, this file is dist/bin/roofwind.js.
checkNode(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url))).engines.node);
import('../dist/pipelines/roofwind.js');
