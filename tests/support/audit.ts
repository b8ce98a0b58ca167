import { grant, openView } from './browser.ts';

export async function startAudit(extension, origin, mode, input, cap) {
  await grant(extension, origin);
  const view = await openView(extension, 'workbench.html#audit');
  await view.getByText(mode, { exact: true }).click();
  await view.getByRole('textbox').fill(input);
  if (cap) await view.getByLabel('Most pages').fill(String(cap));
  await view.getByRole('button', { name: 'Start audit' }).click();
  return view;
}

export const statusOf = (view) => view.locator('p[role=status]').first();

/** All that the extension's databases hold, with packed pages unpacked. */
export const storedIn = (view) =>
  view.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const unpack = (packed) =>
      new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
    let text = '';
    for (const { name } of await indexedDB.databases()) {
      const database = await resultOf(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        for (const record of await resultOf(database.transaction(store).objectStore(store).getAll()))
          text += record.packed ? await unpack(record.packed) : JSON.stringify(record);
    }
    return text;
  });
