// All that a click needs of the engine. It is evaluated while the page is being read.
export { tallyCauses } from '../../report/causes.ts';
export { inspect } from '../../report/inspect.ts';
export { examinedPage } from './latest-page.ts';
