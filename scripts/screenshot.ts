import { withDemo } from './demo/open.ts';

await withDemo({ headless: true, args: ['--force-device-scale-factor=1.5'] }, async (browser, page) => {
  const popup = await browser.openPopup(page);
  await popup.locator('.finding').first().waitFor();
  await popup.screenshot({ path: 'docs/popup.png' });
});
