import { readLivePage } from '../../lib/page/read-live.ts';
import { inspect } from '../../lib/report/inspect.ts';

export const check = () => inspect(readLivePage(document).snapshot, { now: new Date() });
