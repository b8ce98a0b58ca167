import type { Progress } from '../../lib/audit/run-audit.ts';

const WIDTH = 30;

/** A bar on a terminal; in a log, a line now and then. */
export function progressBar(): { update(progress: Progress): void; clear(): void } {
  const { isTTY } = process.stderr;
  let shownAt = isTTY ? 0 : Date.now();
  return {
    update({ done, total }) {
      if (Date.now() - shownAt < (isTTY ? 100 : 5000)) return;
      shownAt = Date.now();
      const bar = '█'.repeat(Math.round((WIDTH * done) / Math.max(1, total))).padEnd(WIDTH, '░');
      process.stderr.write(
        isTTY ? `\r${bar} ${done} of ${total} pages\x1b[K` : `${done} of ${total} pages\n`,
      );
    },
    clear() {
      if (isTTY) process.stderr.write('\r\x1b[K');
    },
  };
}
