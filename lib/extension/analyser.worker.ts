import { analysePage } from '../audit/analyse-page.ts';
import { causeOf } from '../words.ts';
import type { Job, JobReply } from './analyser.ts';

addEventListener('message', ({ data: { id, page, settings } }: MessageEvent<Job>) => {
  const reply = (message: JobReply): void => postMessage(message);
  try {
    reply({ id, analysed: analysePage(page, { now: new Date(), settings }) });
  } catch (error) {
    reply({ id, error: causeOf(error) });
  }
});
