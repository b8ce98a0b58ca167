import { auditReport } from '../../lib/audit/audit-report.ts';
import { Collector } from '../../lib/audit/collector.ts';
import { NOW, snapshotOf } from './engine.ts';

/** An audit's result for this page of example.com. */
export function audited(path, html) {
  const url = `https://example.com/${path}`;
  return auditReport({ ...snapshotOf(html, url), source: url }, { now: NOW });
}

/** What an audit's summary and exports are made from. */
export function dataOf(results, about = {}) {
  const collector = new Collector();
  for (const result of results) collector.add(result);
  return collector.finish({ name: 'urls.txt', ...about }, NOW);
}
