// Node's compile cache is made before a file runs, so it lacks every function that is compiled on its first call.
// This one is made afterwards. It lives in the same folder, which is one for each user and each release of Node.
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import module from 'node:module';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

/** A thread never exits by itself, and by then it has run most of what it will. */
const WARM = 1000;

/** There is none before Node 22.8, or with NODE_DISABLE_COMPILE_CACHE. */
const folder = module.enableCompileCache?.() && module.getCompileCacheDir();

/** The cache only saves time, so no failure to use it is an error. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const unsaved: { path: string; stamp: Buffer; script: Script }[] = [];

function saveAll(): void {
  for (const { path, stamp, script } of unsaved.splice(0))
    attempt(() => {
      // Another run may be reading it.
      const draft = `${path}.${process.pid}${Math.random()}`;
      writeFileSync(draft, Buffer.concat([stamp, script.createCachedData()]), { flush: true });
      renameSync(draft, path);
    });
}

process.on('exit', saveAll);

export function compileCached(filename: string, source: string): Script {
  if (!folder) return new Script(source, { filename });
  // Threads run under other flags, and so need code of their own.
  const entry = basename(require.main?.filename ?? '');
  const path = join(folder, `${filename} ${entry}`.replace(/\W+/g, '-').slice(-200));
  // V8 compares only the source's length.
  const stamp = Buffer.from(
    `${statSync(filename).ctimeMs} ${filename}\n`.padEnd(1024).slice(0, 1024),
    'latin1',
  );
  const kept = attempt(() => readFileSync(path));
  const cachedData = kept?.subarray(0, stamp.length).equals(stamp) ? kept.subarray(stamp.length) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    unsaved.push({ path, stamp, script });
    setTimeout(saveAll, WARM).unref();
  }
  return script;
}
