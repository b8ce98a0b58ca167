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
