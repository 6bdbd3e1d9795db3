import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { folder, start, startProcess, until } from './command.ts';

export const PASSWORD = 'open-sesame';
export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis) process.stderr.write('The queue tests are skipped: there is no redis-server on this machine.\n');

export async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

export async function freePort() {
  const probe = createServer();
  const port = await listening(probe);
  await once(probe.close(), 'close');
  return port;
}

/** A Redis of this test's own, with a client. */
export async function startRedis(flags = [], password = PASSWORD) {
  const port = await freePort();
  const args = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--requirepass', password, ...flags];
  const redis = startProcess('redis-server', args, { cwd: folder() });
  await until(() => redis.stdout.includes('Ready to accept'), 'Redis');
  const client = new Redis({ host: '127.0.0.1', port, password }).on('error', () => {});
  onTestFinished(() => {
    client.disconnect();
    redis.child.kill('SIGKILL');
  });
  return { child: redis.child, port, client, url: `redis://:${password}@127.0.0.1:${port}` };
}

/** Each worker has a folder of its own, as it would on another machine. */
export async function startWorker(url, { root, jobs = 1, env } = {}) {
  const dir = folder();
  const worker = start(dir, ['worker', '--queue', url, '--jobs', String(jobs)], { root, env: { TMPDIR: dir, ...env } });
  onTestFinished(async () => {
    worker.child.kill('SIGTERM');
    await worker.done;
  });
  await until(() => worker.stderr.includes('is ready') || worker.child.exitCode !== null, 'a worker');
  return worker;
}

// With no browser of its own, a run that gets its reports has had them from the workers.
export const NO_BROWSER = { env: { ROOFWIND_BROWSER: 'absent' } };
export const screenArgs = (url, ...more) => ['screen', 'in.csv', '--pdf', 'all', '--queue', url, ...more];
