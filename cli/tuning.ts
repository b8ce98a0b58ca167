// V8 rejects cached code once a flag has changed, so these are only for runs that last.
import { setFlagsFromString } from 'node:v8';

/** Left to itself, V8 lets garbage grow to several times the live heap. */
export const limitGarbage = (): void => setFlagsFromString('--heap-growing-percent=30');

/** Call it before the threads start. */
export function tuneForThreads(): void {
  limitGarbage();
  // Other releases may not know these flags, or lack the middle tier of compilers.
  if (!process.versions.v8.startsWith('13.')) return;
  // The main thread only passes results on, yet its young generation would grow to 100 MB.
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--min-semi-space-size=4');
  // With every core busy, the top tier takes more time to compile than it saves.
  setFlagsFromString('--no-turbofan');
  // Nor is there a core to compile on in the background, and each thread that did would keep memory of its own.
  setFlagsFromString('--no-concurrent-recompilation');
}
