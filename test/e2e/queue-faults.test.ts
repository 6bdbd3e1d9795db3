import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { describe, expect, it, onTestFinished } from 'vitest';
import { manyRows } from '../support/buildings.ts';
import { folder, pdfsIn, readCsv, roofwind, start, toCsv, until } from '../support/command.ts';
import { expectAllReports } from '../support/processes.ts';
import {
  freePort,
  hasRedis,
  listening,
  NO_BROWSER,
  PASSWORD,
  screenArgs,
  startRedis,
  startWorker,
} from '../support/redis.ts';

const portfolio = (count) =>
  folder({ 'in.csv': toCsv(manyRows(count).map((row) => ({ ...row, name: 'Private Hall' }))) });

/** The keys that hold a building's name. Without compression, a dump has its text as it is. */
async function keysWithBuildings(client) {
  await client.config('SET', 'rdbcompression', 'no');
  const keys = [];
  for (const key of await client.keys('*'))
    if ((await client.dumpBuffer(key))?.includes('Private Hall')) keys.push(key);
  return keys;
}

describe.runIf(hasRedis)('a Redis that', () => {
  it.each([
    ['is full from the start', 'noeviction', 0],
    ['fills during the run', 'noeviction', 2],
    ['fills and evicts', 'allkeys-lru', 2],
  ])('%s is named as the cause, and its worker lives to finish the job', async (_, policy, printed) => {
    const { url, client } = await startRedis(['--maxmemory-policy', policy]);
    const worker = await startWorker(url);
    const dir = portfolio(25);
    const fill = () => client.config('SET', 'maxmemory', '1');
    if (printed === 0) await fill();
    const run = start(dir, screenArgs(url, '--queue-wait', '600'), NO_BROWSER);
    await until(() => pdfsIn(dir, 'out/reports').length >= printed, 'the first reports');
    await fill();
    const { code, stderr } = await run.done;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/not printed.*Redis at \S+ is full.*maxmemory/)]);
    expect(stderr).not.toMatch(/Every worker|No worker of/);
    expect([readCsv(dir, 'out/results.csv').length, await keysWithBuildings(client)]).toEqual([25, []]);
    await client.config('SET', 'maxmemory', '0');
    expect((await roofwind(dir, screenArgs(url), NO_BROWSER)).code).toBe(0);
    expect(worker.child.exitCode).toBe(null);
  });

  it.each(['READONLY', 'NOREPLICAS'])(
    'answers %s for a while stops neither the worker nor the run',
    async (refusal) => {
      const { url, client } = await startRedis();
      const primary = createServer((socket) => socket.on('error', () => {}).resume());
      onTestFinished(() => void primary.close());
      const port = await listening(primary);
      const refuse = (isOn) =>
        refusal === 'READONLY'
          ? client.replicaof(...(isOn ? ['127.0.0.1', port] : ['NO', 'ONE']))
          : client.config('SET', 'min-replicas-to-write', Number(isOn));
      const worker = await startWorker(url);
      const dir = portfolio(30);
      const run = start(dir, screenArgs(url), NO_BROWSER);
      await until(() => pdfsIn(dir, 'out/reports').length >= 2, 'the first reports');
      await refuse(true);
      await until(() => worker.stderr.includes(refusal), 'the worker to notice');
      await sleep(2000);
      await refuse(false);
      expect(await run.done).toMatchObject({ code: 0 });
      expectAllReports(dir, 30);
      expect([worker.child.exitCode, worker.stderr]).toEqual([null, expect.stringContaining('takes writes again')]);
    },
  );

  it('goes on refusing writes is named as the cause', async () => {
    const { url } = await startRedis(['--min-replicas-to-write', '1']);
    expect(await roofwind(portfolio(1), screenArgs(url, '--queue-wait', '2'))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/refused writes for 2 s \(NOREPLICAS/),
    });
  });

  it('has no worker keeps nothing of a run that gives up, and not for long of one that is killed', async () => {
    const { url, client } = await startRedis();
    expect((await roofwind(portfolio(5), screenArgs(url, '--queue-wait', '1'))).code).toBe(1);
    expect([await keysWithBuildings(client), await client.keys('bull:*:wait')]).toEqual([[], []]);
    const run = start(portfolio(5), screenArgs(url));
    await until(async () => (await keysWithBuildings(client)).length > 0, 'the jobs');
    run.child.kill('SIGKILL');
    await run.done;
    for (const key of await keysWithBuildings(client))
      expect(await client.ttl(key)).toSatisfy((seconds) => seconds > 0 && seconds <= 60);
  });

  it('is behind TLS is told the name of the server', async () => {
    const redis = await startRedis();
    const dir = folder();
    const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost'];
    const request = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', 'key', '-out', 'cert', ...subject];
    execFileSync('openssl', request, { cwd: dir, stdio: 'ignore' });
    const names = new Set();
    const [key, cert] = ['key', 'cert'].map((file) => readFileSync(join(dir, file)));
    const proxy = createTlsServer({ key, cert }, (socket) => {
      names.add(socket.servername);
      socket
        .on('error', () => {})
        .pipe(connect(redis.port, '127.0.0.1').on('error', () => {}))
        .pipe(socket);
    });
    onTestFinished(() => void proxy.close());
    const url = `rediss://:${PASSWORD}@localhost:${await listening(proxy)}`;
    const env = { NODE_EXTRA_CA_CERTS: join(dir, 'cert') };
    await startWorker(url, { env });
    const run = await roofwind(portfolio(1), screenArgs(url), { env: { ...env, ...NO_BROWSER.env } });
    expect([run.code, [...names]]).toEqual([0, ['localhost']]);
  });

  it.each([
    ['is a cluster', '', /is a Redis Cluster/],
    ['has no such database', '/99', /has no database 99/],
    ['has no database of the number in the query', '?db=99', /has no database 99/],
  ])('%s is refused at once by a worker and a run', async (_, ending, message) => {
    const flags = ending ? [] : ['--cluster-enabled', 'yes', '--cluster-port', String(await freePort())];
    const { url, client } = await startRedis(flags);
    if (!ending) await client.cluster('ADDSLOTSRANGE', 0, 16_383);
    const dir = portfolio(1);
    for (const args of [['worker', '--queue', url + ending], screenArgs(url + ending)]) {
      const { code, stderr } = await roofwind(dir, args);
      expect([code, stderr, stderr.trim().split('\n').length]).toEqual([2, expect.stringMatching(message), 1]);
    }
    expect(existsSync(join(dir, 'out'))).toBe(false);
  });

  it('has a % in its password takes it as typed or as escaped, in the database that is named', async () => {
    const { url, client } = await startRedis([], '50%off%ff%');
    await startWorker(`${url}/3`);
    const run = await roofwind(portfolio(1), screenArgs(`${url.replaceAll('%', '%25')}/3`), NO_BROWSER);
    expect([run.code, await client.dbsize()]).toEqual([0, 0]);
    const wrong = await roofwind(portfolio(1), screenArgs(url.replace('50', '60')));
    expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringMatching(/^roofwind: [^%\n]*WRONGPASS[^%\n]*\n$/)]);
  });

  it('has a worker of 40 jobs gives it 8 at a time', async () => {
    const { url, client } = await startRedis();
    await startWorker(url, { jobs: 40 });
    const run = start(portfolio(24), screenArgs(url), NO_BROWSER);
    let most = 0;
    await until(async () => {
      for (const key of await client.keys('bull:*:active')) most = Math.max(most, await client.llen(key));
      return run.child.exitCode !== null;
    }, 'the run');
    expect([run.child.exitCode, most]).toEqual([0, 8]);
  });
});
