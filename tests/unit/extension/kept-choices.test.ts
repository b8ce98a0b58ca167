import { expect, test, vi } from 'vitest';
import browser from 'webextension-polyfill';
import { KeptChoices } from '../../../lib/extension/storage/kept-choices.ts';
import { forgetChoices } from '../../../lib/extension/storage/page-records.ts';

vi.mock('webextension-polyfill', () => {
  const area = (records = {}) => ({
    records,
    get: async () => records,
    set: async (more) => Object.assign(records, more),
    remove: async (keys) => keys.map((key) => delete records[key]),
  });
  return { default: { storage: { local: area({ settings: {} }), session: area() } } };
});

const pageAt = (source) => JSON.stringify({ source, blocks: [{ text: '{}' }] });
const kept = { choices: { accepted: [], supplied: { author: 'Ann' } } };
const { local, session } = browser.storage;

test('a private window’s choices stay in memory, and no key gives a URL away', async () => {
  await new KeptChoices(pageAt('https://example.com/secret'), true).save(kept);
  expect(Object.keys(local.records)).toEqual(['settings']);
  expect(JSON.stringify(session.records)).not.toContain('secret');
  expect(await new KeptChoices(pageAt('https://example.com/secret#part'), true).load()).toMatchObject(kept);
  expect(await new KeptChoices(pageAt('https://example.com/secret'), false).load()).toBeUndefined();
});

test('only the oldest choices are evicted', async () => {
  const now = vi.spyOn(Date, 'now');
  for (let page = 0; page <= 200; page++) {
    now.mockReturnValue(page + 1);
    await new KeptChoices(pageAt(`https://example.com/${page}`), false).save(kept);
  }
  now.mockRestore();
  expect(Object.keys(local.records)).toHaveLength(201);
  expect(local.records).toHaveProperty('settings');
  expect(await new KeptChoices(pageAt('https://example.com/0'), false).load()).toBeUndefined();
  expect(await new KeptChoices(pageAt('https://example.com/1'), false).load()).toMatchObject(kept);
});

test('forgetting takes what is in memory too, and no setting', async () => {
  for (const isPrivate of [true, false])
    await new KeptChoices(pageAt('https://example.com/'), isPrivate).save(kept);
  await forgetChoices();
  expect([local.records, session.records]).toEqual([{ settings: {} }, {}]);
});
