import { parentPort } from 'node:worker_threads';
import { checkInput, type Job } from './check-input.ts';

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await checkInput(job)));
