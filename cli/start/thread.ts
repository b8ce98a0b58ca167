import { requireChunk } from './chunks.ts';

requireChunk('./worker.js');
