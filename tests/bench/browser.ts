import { ExtensionBrowser } from '../../scripts/browser/extension.ts';
import { INERT } from '../support/browser.ts';
import { pageBytes } from '../support/corpus.ts';
import { html, startSite } from '../support/site.ts';

export async function openBrowser() {
  const site = await startSite();
  const extension = await ExtensionBrowser.launch({ headless: true });
  const [tab] = extension.context.pages();
  return {
    site,
    extension,
    tab,
    /** Loads a corpus page afresh, and lets it finish drawing. */
    async show(page) {
      site.routes['/'] = html(pageBytes(page), {
        'content-type': 'text/html',
        'content-security-policy': INERT,
      });
      await tab.goto(site.origin);
      await tab.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });
    },
    async [Symbol.asyncDispose]() {
      site.close();
      await extension.close();
    },
  };
}
