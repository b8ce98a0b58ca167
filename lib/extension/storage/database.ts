import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { withoutLoginsOf } from '../../util/login.ts';
import { lazy } from '../../util/memo.ts';

type Upgrade = IDBPTransaction<unknown, string[], 'versionchange'>;

/** Step n brings a database of version n to n + 1. Add steps; never change a released one. */
const UPGRADES: ((database: IDBPDatabase, transaction: Upgrade) => unknown)[] = [
  (database) => {
    database.createObjectStore('drafts', { keyPath: 'id' });
    database.createObjectStore('comparison', { keyPath: 'url' });
    database.createObjectStore('history', { keyPath: ['url', 'time'] }).createIndex('byTime', 'time');
    database.createObjectStore('audits', { keyPath: 'id' });
    database.createObjectStore('auditRows', { keyPath: ['audit', 'url'] });
    database.createObjectStore('auditPages', { keyPath: ['audit', 'url'] });
  },
  async (database, transaction) => {
    const comparisons = database.createObjectStore('comparisons', { keyPath: 'id' });
    const pages: { time: number }[] = await transaction.objectStore('comparison').getAll();
    pages.sort((a, b) => a.time - b.time);
    const time = pages.at(-1)?.time;
    if (time !== undefined)
      await comparisons.put({ version: 1, id: 'first', name: 'Comparison 1', time, pages });
    database.deleteObjectStore('comparison');
  },
  (database) => {
    database.createObjectStore('watches', { keyPath: 'id' });
    database.createObjectStore('watchPages', { keyPath: ['watch', 'url'] });
    database.createObjectStore('watchAlerts', { keyPath: 'order', autoIncrement: true });
    database.createObjectStore('webhook', { keyPath: 'id' });
  },
  // A page's URL was stored with the password that had been typed into it.
  async (_, transaction) => {
    for (const name of ['history', 'drafts', 'comparisons'])
      for await (const cursor of transaction.objectStore(name)) {
        const record: { url?: string; pages?: { url: string }[] } = cursor.value;
        const erased = withoutLoginsOf(record.pages?.map(({ url }) => url) ?? [record.url ?? ''], record);
        if (erased === record) continue;
        await cursor.delete();
        await transaction.objectStore(name).put(erased);
      }
  },
];

export const database = lazy(() => {
  // With unlimitedStorage this needs no prompt, and Firefox does not do it by itself.
  void navigator.storage.persist?.().catch(() => undefined);
  return openDB('schemascope', UPGRADES.length, {
    async upgrade(opened, oldVersion, _newVersion, transaction) {
      for (const step of UPGRADES.slice(oldVersion)) await step(opened, transaction);
    },
    // A newer version in another tab is waiting for this connection to close.
    blocking: (_from, _to, event) => (event.target as IDBDatabase).close(),
  });
});

/** Runs a write and explains a full disk. A transaction that fails changes nothing. */
export async function writing<T>(write: (opened: IDBPDatabase) => Promise<T>): Promise<T> {
  try {
    return await write(await database());
  } catch (error) {
    if (!(error instanceof DOMException) || error.name !== 'QuotaExceededError') throw error;
    throw new Error(
      'The disk is full, so this was not saved. Everything saved before is intact. Free some space, or delete an old audit, and try again.',
    );
  }
}
