import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'bullmq';
import { messageOf, UserError } from '../../errors.ts';
import { parseRecord } from '../../output/json.ts';
import { createPages, type Pages } from '../../report/html.ts';
import { PrinterUnavailable, type PrintJob } from '../../report/job.ts';
import { BrowserPool, type PoolOptions } from '../browser/pool.ts';
import { connect, type QueueAddress } from './connection.ts';
import {
  announce,
  EXPIRY_SECONDS,
  encodeReply,
  HEARTBEAT_MS,
  kitKey,
  presentBuilds,
  type QueuedJob,
  queueName,
  repliesKey,
} from './protocol.ts';

export interface WorkerOptions extends PoolOptions {
  build: string;
  say(message: string): void;
}

/** The jobs of a killed worker go to another once their lock has run out. */
const LOCK_MS = 10_000;
const KITS_KEPT = 4;

/** Prints from a queue until the process ends. It throws a UserError when it cannot go on. */
export async function serveQueue(address: QueueAddress, options: WorkerOptions): Promise<never> {
  const { build, say } = options;
  const redis = await connect(address);
  const pool = new BrowserPool(options);
  const pagesByRun = new Map<string, Pages>();
  let fault: unknown;
  let printed = 0;

  async function pagesOf(runId: string): Promise<Pages | undefined> {
    if (!(await redis.exists(kitKey(runId)))) return undefined;
    if (!pagesByRun.has(runId)) {
      const kit = await redis.get(kitKey(runId));
      if (kit) pagesByRun.set(runId, createPages(JSON.parse(kit)));
      for (const old of [...pagesByRun.keys()].slice(0, -KITS_KEPT)) pagesByRun.delete(old);
    }
    return pagesByRun.get(runId);
  }

  async function print({ runId, ticket, job }: QueuedJob): Promise<void> {
    const pages = await pagesOf(runId);
    if (!pages) return;
    let reply: Buffer;
    try {
      reply = encodeReply({ ticket }, await pool.print(pages, parseRecord<PrintJob>(job)));
      printed++;
    } catch (error) {
      // That is this machine's fault and not the report's, so the run will send the job again.
      if (error instanceof PrinterUnavailable) {
        fault = error;
        throw error;
      }
      reply = encodeReply({ ticket, error: messageOf(error) });
    }
    await redis.multi().rpush(repliesKey(runId), reply).expire(repliesKey(runId), EXPIRY_SECONDS).exec();
  }

  let worker: Worker<QueuedJob> | undefined;
  try {
    await pool.ready();
    worker = new Worker<QueuedJob>(queueName(build), ({ data }) => print(data), {
      connection: redis as never,
      concurrency: options.sheets,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 4,
      maxStalledCount: 2,
    });
    worker.on('error', () => {});
    const watchForLoss = () =>
      redis.once('reconnecting', () => say(`Redis at ${address.shown} is not answering; waiting for it.`));
    redis.on('ready', watchForLoss);
    watchForLoss();
    const id = randomUUID();
    await announce(redis, 'workers', id, build);
    say(`Worker ${build} is ready on ${address.shown}. Stop it with Ctrl-C.`);
    for (let [beat, said] = [1, 0]; !fault; beat++) {
      const runs = await presentBuilds(redis, 'runs');
      if (runs.length > 0 && !runs.includes(build))
        fault = new UserError(
          `This worker is refused: it is version ${build}, and the run on the queue is version ${runs[0]}. Install that version here.`,
        );
      else await sleep(HEARTBEAT_MS).then(() => announce(redis, 'workers', id, build));
      if (beat % 5 !== 0 || printed === said) continue;
      said = printed;
      say(`Printed ${printed} reports so far.`);
    }
    throw fault;
  } catch (error) {
    throw new UserError(address.scrub(messageOf(error)));
  } finally {
    await worker?.close(true);
    await pool.close();
    redis.disconnect();
  }
}
