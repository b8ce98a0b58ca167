// Redraws public/icon/*.png from icon.svg.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { ensureBrowser } from './browser/find.ts';

const browser = await chromium.launch({ executablePath: ensureBrowser() });
for (const size of [16, 32, 48, 96, 128]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0;display:grid">${readFileSync('scripts/icon.svg', 'utf8')}`);
  await page.screenshot({ path: `public/icon/${size}.png`, omitBackground: true });
}
await browser.close();
