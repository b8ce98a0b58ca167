// Built on its own, to run inside a rendered page.

import { liveView } from '../lib/page/live-view.ts';
import { type PageOrigin, readPage } from '../lib/page/read.ts';

export const read = (origin: PageOrigin): string =>
  JSON.stringify(readPage(liveView(document), origin).snapshot);
