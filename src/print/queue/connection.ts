import { Redis } from 'ioredis';
import { messageOf, UserError } from '../../errors.ts';

export interface QueueAddress {
  url: string;
  /** The address without its user and password, for messages. */
  shown: string;
  /** Takes the password out of a message from elsewhere. */
  scrub(text: string): string;
}

/** The password may be in the URL, or in ROOFWIND_QUEUE_PASSWORD, where a list of processes does not show it. */
export function parseQueueUrl(text: string): QueueAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || !url.hostname || !/^\/?\d*$/.test(url.pathname) || url.hash) {
    throw new UserError(
      '--queue takes an address such as redis://host:6379 or rediss://:password@host:6380/0. Percent-encode any / # ? or @ in the password.',
    );
  }
  if (!url.password) url.password = encodeURIComponent(process.env.ROOFWIND_QUEUE_PASSWORD ?? '');
  const secrets = [
    url.password,
    new URLSearchParams(`p=${url.password}`).get('p'),
    url.searchParams.get('password'),
  ].filter((secret): secret is string => Boolean(secret));
  return {
    url: url.href,
    shown: `${url.protocol}//${url.host}${url.pathname}`,
    scrub: (message) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), message),
  };
}

const CONNECT_MS = 5000;

/** A connection that is known to work. Once made, it reconnects by itself, as BullMQ needs. */
export async function connect(address: QueueAddress): Promise<Redis> {
  let isMade = false;
  let fault: unknown;
  let timer: NodeJS.Timeout | undefined;
  const redis = new Redis(address.url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    connectTimeout: CONNECT_MS,
    retryStrategy: () => (isMade ? 1000 : null),
  });
  redis.on('error', (error) => {
    fault ??= error;
  });
  try {
    const silence = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_MS / 1000} s`)), CONNECT_MS);
    });
    await Promise.race([redis.connect().then(() => redis.ping()), silence]);
    isMade = true;
    return redis;
  } catch (error) {
    redis.disconnect();
    const reason = address.scrub(messageOf(fault ?? error) || 'the connection was refused');
    throw new UserError(
      `Cannot reach Redis at ${address.shown} (${reason}). Check that it is running, and the address and password.`,
    );
  } finally {
    clearTimeout(timer);
  }
}
