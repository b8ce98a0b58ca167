import { list } from '../util/words.ts';
import type { AuditData } from './contents.ts';
import { type Example, keepBestExamples } from './examples.ts';
import type { About } from './overview.ts';
import { type Row, rowOf } from './row.ts';
import { isFailure, type PageResult } from './schema.ts';
import { sitesOf } from './scope.ts';
import { checkedPages } from './summary.ts';

/** Keeps what an export needs of results that pass by once: a row for each page, and an example for each cause. */
export class Collector {
  private readonly rows: Row[] = [];
  private readonly examples = new Map<string, Example>();
  private period: About['period'];

  add(result: PageResult): void {
    // The copy lets go of the page's text, which slices of it would keep alive.
    this.rows.push(structuredClone(rowOf(result)));
    if (isFailure(result)) return;
    keepBestExamples(this.examples, result);
    if (result.checkedAt === undefined) return;
    const time = Date.parse(result.checkedAt);
    const [from, to] = this.period ?? [time, time];
    this.period = [Math.min(from, time), Math.max(to, time)];
  }

  /** A client knows the site, and not the file that listed it, so `name` is only for results without one. */
  finish(about: Omit<About, 'period'>, now: Date): AuditData {
    const { rows, examples, period } = this;
    const sites = sitesOf(checkedPages(rows)).sort();
    return { about: { ...about, name: list(sites, 'and', 2) || about.name, period }, rows, examples, now };
  }
}
