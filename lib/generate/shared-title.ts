import { TITLE_SEPARATOR, withoutSite } from '../stated/identity.ts';
import { meta, type Page, refine, type Stated } from '../stated/stated.ts';

/** The title under which the page is shared, without the site's name. */
export const sharedTitle = (page: Page, site: string | undefined): Stated | undefined =>
  refine(meta(page, 'og:title'), (text) => {
    // The title may end in a shorter form of the name.
    const last = text.split(TITLE_SEPARATOR).at(-1) ?? '';
    return withoutSite(text, site?.startsWith(last) ? last : site);
  });
