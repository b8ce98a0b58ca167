import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readPage } from '../../../lib/page/read.ts';
import { staticView } from '../../../lib/page/static/view.ts';
import { inspect } from '../../../lib/report/inspect.ts';
import { NOW } from '../../support/engine.ts';

const PAGE = readFileSync('components/workbench/demo.html', 'utf8');
const ORIGIN = { source: 'page.html' };

test('facts that are read on demand give the same snapshot and the same report', () => {
  const read = (isLazy) => readPage(staticView(PAGE), ORIGIN, { isLazy }).snapshot;
  expect(inspect(read(true), { now: NOW })).toEqual(inspect(read(false), { now: NOW }));
  expect(structuredClone(read(true))).toEqual(read(false));
});

test('a page without markup is not searched for bylines, prices or questions', () => {
  const view = staticView('<h1>Oak tray</h1><p class="byline">By Ada Byron</p><p class="price">$24</p>');
  const search = vi.spyOn(view.document, 'querySelectorAll');
  const asked = () => search.mock.calls.flat().filter((selector) => /byline|price|summary/.test(selector));
  const { snapshot } = readPage(view, ORIGIN, { isLazy: true });
  inspect(snapshot, { now: NOW });
  expect(asked()).toEqual([]);
  expect(snapshot.facts.prices).toEqual(['$24']);
  expect(asked()).toHaveLength(1);
});
