import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Journal } from '../../../cli/journal.ts';
import { openBaseline } from '../../../cli/regressions.ts';
import { folderWith } from '../../support/cli.ts';
import { reportOf } from '../../support/engine.ts';
import { releasedText } from '../../support/released.ts';

const PIECES = [...'0159-.ae{}[]",:\n\\', 'null', 'e99', '\nnull\n', '\n7\n', '\n{}\n', '"__proto__":{},'];
const CRASH = /Cannot (?:read|use|convert)|is not (?:a function|iterable)/;

/** Undefined if the file is refused, which must be by name and with a reason. */
async function readBy(read, path) {
  try {
    return await read();
  } catch (error) {
    expect(error.message).toContain(path);
    expect(error.message).not.toMatch(CRASH);
  }
}

const progress = releasedText('progress.jsonl');
const { audit } = JSON.parse(progress.split('\n')[0]);
const report = reportOf({ '@type': 'Product', offers: { '@type': 'Offer', price: 'free' } });
const sources = [report.source, JSON.parse(releasedText('results.jsonl').split('\n')[0]).source];

export const RESULT_TARGETS = {
  'the progress of an audit': {
    seeds: [progress],
    pieces: PIECES,
    async check(text) {
      using folder = folderWith({ 'progress.jsonl': text });
      const path = join(folder.path, 'progress.jsonl');
      const stepsIn = () => Array.fromAsync(new Journal(path, audit, audit).read());
      const steps = await readBy(stepsIn, path);
      // At most half a last line may go.
      const kept = readFileSync(path, 'utf8');
      expect(kept.split('\n').length).toBeGreaterThanOrEqual(text.split('\n').length);
      if (!steps) return;
      const step = { task: { url: 'https://example.com/', kind: 'page' }, found: [] };
      new Journal(path, audit, audit).append(step, undefined);
      expect(await stepsIn()).toMatchObject([...steps, step]);
    },
  },
  baselines: {
    seeds: [releasedText('results.jsonl'), `${JSON.stringify(report)}\n`],
    pieces: PIECES,
    async check(text) {
      using folder = folderWith({ 'known.jsonl': text });
      const path = join(folder.path, 'known.jsonl');
      const regressionsIn = await readBy(() => openBaseline(path, (whole) => whole), path);
      for (const source of sources)
        for (const reason of regressionsIn?.({ ...report, source }) ?? [])
          expect(reason).not.toMatch(/undefined|NaN/);
    },
  },
};
