#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from '../src/cli/program.ts';
import { explainFileError, UserError } from '../src/errors.ts';

type Pipeline = (args: never, options: never) => Promise<number>;

// Exiting by the front door runs the handlers that stop the browser and release the output folder.
for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }))
  process.on(signal, () => process.exit(code));
// A reader such as `head` may close the pipe early; the work goes on.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  await createProgram(async (command, args, options) => {
    // Only the command's own pipeline is loaded.
    const { default: pipeline }: { default: Pipeline } = await import(`./${command}.js`);
    process.exitCode = await pipeline(args as never, options as never);
  }).parseAsync();
} catch (thrown) {
  const error = explainFileError(thrown, 'use');
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (error instanceof UserError) (await import('../src/cli/terminal.ts')).warn(`roofwind: ${error.message}`);
  else if (!(error instanceof CommanderError))
    console.error('roofwind stopped on a fault of its own. Please report it with this trace:\n', error);
}
