import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { messageOf } from '../../errors.ts';
import { type Printer, PrinterUnavailable, type PrintJob } from '../../report/job.ts';
import type { Kit } from '../../report/kit.ts';
import { connect, type QueueAddress } from './connection.ts';
import {
  announce,
  decodeReply,
  EXPIRY_SECONDS,
  HEARTBEAT_MS,
  kitKey,
  presentBuilds,
  type QueuedJob,
  queueName,
  repliesKey,
  withdraw,
} from './protocol.ts';

const JOBS_PER_WORKER = 16;
const MAX_JOBS = 2000;
/** A job with no reply after this long is looked up, in case its workers kept dying or Redis lost it. */
const OVERDUE_MS = 20_000;
const SENDS = 3;

interface Pending {
  job: PrintJob;
  sends: number;
  checkedAt: number;
  resolve(pdf: Uint8Array): void;
  reject(error: Error): void;
}

export interface QueueOptions {
  /** How long to go without a worker, or without Redis, before giving up. */
  waitSeconds: number;
  say(message: string): void;
}

/** Hands reports to the workers of a BullMQ queue. Only a bounded number wait in Redis, and each lands once. */
export class QueuePrinter implements Printer {
  readonly #runId = randomUUID();
  readonly #pending = new Map<number, Pending>();
  readonly #address: QueueAddress;
  readonly #kit: Kit;
  readonly #options: QueueOptions;
  readonly #redis: Redis;
  readonly #listener: Redis;
  readonly #queue: Queue<QueuedJob>;
  readonly #said = new Set<string>();
  #tickets = 0;
  #workers = 0;
  #fault: PrinterUnavailable | undefined;
  #isClosed = false;
  #started: Promise<unknown> | undefined;
  #watchdog: NodeJS.Timeout | undefined;
  #workerSeenAt = 0;
  #redisSeenAt = 0;

  private constructor(address: QueueAddress, kit: Kit, options: QueueOptions, redis: Redis, listener: Redis) {
    this.#address = address;
    this.#kit = kit;
    this.#options = options;
    this.#redis = redis;
    this.#listener = listener;
    this.#queue = new Queue(queueName(kit.build), { connection: redis as never, streams: { events: { maxLen: 100 } } });
    this.#queue.on('error', () => {});
  }

  /** Throws a UserError if Redis cannot be reached. Nothing is stored there until the first report. */
  static async open(address: QueueAddress, kit: Kit, options: QueueOptions): Promise<QueuePrinter> {
    return new QueuePrinter(address, kit, options, await connect(address), await connect(address));
  }

  readonly capacity = (): number => Math.min(MAX_JOBS, JOBS_PER_WORKER * Math.max(2, this.#workers));

  #sayOnce(message: string): void {
    if (!this.#said.has(message)) this.#options.say(message);
    this.#said.add(message);
  }

  #giveUp(message: string): void {
    this.#fault ??= new PrinterUnavailable(this.#address.scrub(message));
    for (const { reject } of this.#pending.values()) reject(this.#fault);
    this.#pending.clear();
  }

  #jobId(ticket: number, sends: number): string {
    return `${this.#runId}-${ticket}-${sends}`;
  }

  async #send(ticket: number, pending: Pending): Promise<void> {
    const data = { runId: this.#runId, ticket, job: JSON.stringify(pending.job) };
    await this.#queue.add('print', data, {
      jobId: this.#jobId(ticket, ++pending.sends),
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  async #resendLost(): Promise<void> {
    for (const [ticket, pending] of this.#pending) {
      if (Date.now() - pending.checkedAt < OVERDUE_MS) continue;
      pending.checkedAt = Date.now();
      if ((await this.#queue.getJob(this.#jobId(ticket, pending.sends))) || !this.#pending.has(ticket)) continue;
      if (pending.sends < SENDS) await this.#send(ticket, pending);
      else pending.reject(new Error('Every worker that took it stopped before it was done.'));
    }
  }

  async #beat(): Promise<void> {
    const { build } = this.#kit;
    const key = kitKey(this.#runId);
    if ((await this.#redis.expire(key, EXPIRY_SECONDS)) === 0)
      await this.#redis.set(key, JSON.stringify(this.#kit), 'EX', EXPIRY_SECONDS);
    await announce(this.#redis, 'runs', this.#runId, build);
    const builds = await presentBuilds(this.#redis, 'workers');
    this.#workers = builds.filter((other) => other === build).length;
    this.#redisSeenAt = Date.now();
    for (const other of builds.filter((one) => one !== build))
      this.#sayOnce(`A worker of version ${other} is refused: this run is version ${build}.`);
    if (this.#workers > 0) this.#workerSeenAt = Date.now();
    else
      this.#sayOnce(
        `No worker is on the queue; waiting up to ${this.#options.waitSeconds} s. Start one with: roofwind worker --queue ${this.#address.shown}`,
      );
  }

  /** Repeats a step until the printer closes. A step that Redis refuses ends the printing with its reason. */
  async #repeat(step: () => Promise<unknown>): Promise<void> {
    try {
      while (!this.#isClosed) await step();
    } catch (error) {
      this.#giveUp(
        `Redis at ${this.#address.shown} refused a command (${messageOf(error)}). Put that right and run the same command again.`,
      );
    }
  }

  async #start(): Promise<void> {
    this.#workerSeenAt = this.#redisSeenAt = Date.now();
    const { waitSeconds } = this.#options;
    const { shown } = this.#address;
    // A command to a Redis that has gone waits for ever, so the time is kept apart from them.
    this.#watchdog = setInterval(() => {
      if (Date.now() - this.#workerSeenAt <= waitSeconds * 1000 + HEARTBEAT_MS) return;
      const isRedisGone = Date.now() - this.#redisSeenAt > 2 * HEARTBEAT_MS;
      this.#giveUp(
        isRedisGone
          ? `Redis at ${shown} stopped answering. Start it, and run the same command again.`
          : `No worker of version ${this.#kit.build} was on the queue for ${waitSeconds} s. Start "roofwind worker --queue ${shown}" and run the same command again.`,
      );
    }, 250);
    await this.#beat();
    void this.#repeat(() =>
      sleep(HEARTBEAT_MS, undefined, { ref: false }).then(() => (this.#isClosed ? undefined : this.#beat())),
    );
    void this.#repeat(() => sleep(HEARTBEAT_MS, undefined, { ref: false }).then(() => this.#resendLost()));
    void this.#repeat(async () => {
      const message = await this.#listener.blpopBuffer(repliesKey(this.#runId), 1);
      if (!message) return;
      const { ticket, error, pdf } = decodeReply(message[1]);
      // A job that stalled can be answered twice; only the first answer finds its ticket.
      const pending = this.#pending.get(ticket);
      if (error === undefined) pending?.resolve(pdf);
      else pending?.reject(new Error(error));
    });
  }

  print(job: PrintJob): Promise<Uint8Array> {
    if (this.#fault) return Promise.reject(this.#fault);
    const ticket = ++this.#tickets;
    this.#started ??= this.#start();
    return new Promise<Uint8Array>((resolve, reject) => {
      const pending = { job, sends: 0, checkedAt: Date.now(), resolve, reject };
      this.#pending.set(ticket, pending);
      this.#started
        ?.then(() => this.#send(ticket, pending))
        .catch((error) =>
          this.#giveUp(
            `Redis at ${this.#address.shown} refused a job (${messageOf(error)}). Put that right and run the same command again.`,
          ),
        );
    }).finally(() => this.#pending.delete(ticket));
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    clearInterval(this.#watchdog);
    // With its kit gone, workers drop any job of this run that is still waiting.
    const tidy = Promise.all([
      this.#redis.del(kitKey(this.#runId), repliesKey(this.#runId)),
      withdraw(this.#redis, 'runs', this.#runId, this.#kit.build),
    ]).then(() => this.#queue.close());
    await Promise.race([tidy.catch(() => {}), sleep(2000, undefined, { ref: false })]);
    this.#redis.disconnect();
    this.#listener.disconnect();
  }
}
