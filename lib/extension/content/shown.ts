import { computedStyle } from '../../generate/shown/concealment.ts';
import { readShownPage } from '../../model/page/read.ts';
import { baseUrlOf, canonicalUrl } from '../../page/document-urls.ts';
import { liveView } from '../../page/live-view.ts';
import { withoutLogin } from '../../util/login.ts';
import { publicUrlOf } from '../../util/public-url.ts';

/** What the page shows, as JSON text. */
export function describeShownPage(): string {
  const url = withoutLogin(document.URL);
  const canonical = canonicalUrl(document, baseUrlOf(document, url));
  const baseUrl = baseUrlOf(document, publicUrlOf(url, canonical) ?? url);
  return JSON.stringify({ url, shown: readShownPage(liveView(document), computedStyle, baseUrl) });
}
