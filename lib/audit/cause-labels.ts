import { count, list } from '../util/words.ts';
import type { SiteCause } from './causes.ts';
import type { Example } from './examples.ts';

const MOST_SOURCES = 4;

/** "Costs 14 results: Recipe (12) and Video (2)." */
export function costInWords({ cost, losses }: SiteCause): string | undefined {
  const names = losses.map(({ name, pages }) =>
    losses.length === 1 || cost === losses.length ? name : `${name} (${pages.toLocaleString('en')})`,
  );
  return cost > 0 ? `Costs ${count(cost, 'result')}: ${list(names, 'and', 4)}.` : undefined;
}

/** "Printed by: Yoast SEO on 12 pages; WooCommerce on 2 pages." */
export function sourcesInWords({ sources, urls }: SiteCause): string | undefined {
  const names = sources
    .slice(0, MOST_SOURCES)
    .map(({ name, pages }) => (pages === urls.length ? name : `${name} on ${count(pages, 'page')}`));
  if (sources.length > MOST_SOURCES) names.push(`${sources.length - MOST_SOURCES} more`);
  return names.length > 0 ? `Printed by: ${names.join('; ')}.` : undefined;
}

/** How much of the work is ready to apply. */
export function fixInWords({ fixes: { safe, suggested }, urls }: SiteCause): string {
  if (safe === urls.length) return 'Safe fix';
  if (suggested === urls.length) return 'Suggested fix, to review';
  if (safe + suggested === 0) return 'Fix by hand';
  const of = `of ${count(urls.length, 'page')}`;
  return safe > 0
    ? `Safe fix on ${safe.toLocaleString('en')} ${of}`
    : `Suggested fix on ${suggested.toLocaleString('en')} ${of}`;
}

/** A remedy may quote one page's value, which must not be taken for every page's. */
export const remedyLabel = ({ urls, isVaried }: SiteCause, { finding }: Example): string =>
  urls.length > 1 && (finding.fix !== undefined || (isVaried && finding.itemType === undefined))
    ? 'What to do, on the example page'
    : 'What to do';

/** The example's remedy is for that page's properties, and the cause is every page's. */
export const adviceRemedy = (example: Example | undefined): string =>
  example?.finding.itemType === undefined ? (example?.remedy ?? '') : 'Add what the page has the facts for.';

export function afterLabel({ finding, excerpt }: Example): string {
  const label = finding.fix === 'safe' ? 'After' : 'Suggested';
  return excerpt?.after.some(({ text }) => text.trim() !== '') ? label : `${label} (removed)`;
}
