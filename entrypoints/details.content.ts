import { defineContentScript } from 'wxt/utils/define-content-script';
import { readDetails } from '../lib/generate/read/read.ts';
import { computedStyle } from '../lib/generate/shown/concealment.ts';
import { liveView } from '../lib/page/live-view.ts';
import { readLivePage } from '../lib/page/read-live.ts';

// Injected only when a draft is asked for, so that a click on the toolbar does not pay for the generator.
export default defineContentScript({
  registration: 'runtime',
  noScriptStartedPostMessage: true,
  main: () => JSON.stringify(readDetails(liveView(document), readLivePage(document).snapshot, computedStyle)),
});
