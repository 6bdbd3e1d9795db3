import { grouped } from '../explain/format.ts';

interface Display {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

export interface Progress {
  /** `share` is the part of the work that is done, from 0 to 1. */
  update(count: number, share: number): void;
  finish(): void;
}

const BAR_WIDTH = 20;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar with rate and time left on a terminal, and a plain line every few seconds otherwise. Short work shows nothing. */
export function startProgress(
  label: string,
  noun: string,
  display: Display = process.stderr,
  now: () => number = Date.now,
): Progress {
  const startedAt = now();
  const everyMs = display.isTTY ? 100 : 3000;
  let shownAt = Number.NEGATIVE_INFINITY;
  return {
    update(count, share) {
      const elapsedMs = now() - startedAt;
      if (elapsedMs < Math.max(1000, everyMs) || now() - shownAt < everyMs || !(share > 0)) return;
      shownAt = now();
      const done = Math.min(1, share);
      const rate = count / (elapsedMs / 1000);
      const figures = `${Math.floor(done * 100)}%, ${grouped(count)} ${noun}, ${rate < 10 ? rate.toFixed(1) : grouped(rate)}/s, ${duration(((1 - done) / done) * (elapsedMs / 1000))} left`;
      const bar = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      display.write(
        display.isTTY
          ? `\r\x1b[K${`${label} ${bar} ${figures}`.slice(0, (display.columns || 80) - 1)}`
          : `${label}: ${figures}\n`,
      );
    },
    finish() {
      if (display.isTTY && shownAt > 0) display.write('\r\x1b[K');
    },
  };
}
