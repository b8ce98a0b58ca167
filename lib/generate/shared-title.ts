import { withoutSite } from '../stated/identity.ts';
import { meta, type Page, refine, type Stated } from '../stated/stated.ts';

/** The title under which the page is shared, without the site's name. */
export const sharedTitle = (page: Page, site: string | undefined): Stated | undefined =>
  refine(meta(page, 'og:title'), (text) => withoutSite(text, site));
