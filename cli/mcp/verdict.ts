import * as z from 'zod';
import { locateText } from '../../lib/page/static/located.ts';
import { featureDetail } from '../../lib/presentation/features.ts';
import { plainHeadlineOf } from '../../lib/presentation/headline.ts';
import { placeCount, placeOf } from '../../lib/presentation/labels.ts';
import { resultsOf } from '../../lib/presentation/results.ts';
import { causesByCost, tallyCauses } from '../../lib/report/causes.ts';
import { inspect } from '../../lib/report/inspect.ts';
import type { Finding, Report } from '../../lib/report/schema.ts';
import { SEVERITIES } from '../../lib/rules/kinds.ts';
import type { Position } from '../../lib/syntax/position.ts';
import { unique } from '../../lib/util/collections.ts';
import { count } from '../../lib/util/words.ts';
import { placesOf } from '../output/places.ts';
import { type Page, parsedText } from './page.ts';
import type { Call } from './tool.ts';
import { tame } from './untrusted.ts';

const MOST_CAUSES = 20;

export const adviceSchema = z.boolean().optional().describe('Also list advice, which is optional to follow.');

const causeSchema = z.object({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  count: z.number().describe('The places with this cause. The message and place are those of the first.'),
  message: z.string(),
  remedy: z.string(),
  place: z
    .union([z.object({ line: z.number(), column: z.number() }), z.string()])
    .describe('In the whole file or text, from 1; in words where there is no line.'),
  emitter: z.string().optional().describe('The plugin or theme that prints it, where the page shows that.'),
  costs: z.array(z.string()).describe('The Google results that it costs.'),
  fix: z
    .enum(['safe', 'suggested', 'choice', 'none'])
    .describe('The fix tool makes safe fixes, and suggested ones on request. The rest are yours.'),
});

export const verdictSchema = z.object({
  headline: z.string(),
  score: z.number().nullable().describe('Completeness, from 0 to 100.'),
  errors: z.number().describe('Counted by cause, as are warnings.'),
  warnings: z.number(),
  results: z.array(
    z.object({
      name: z.string(),
      state: z.enum(['lost', 'eligible', 'missed', 'retired']),
      detail: z.string().optional(),
    }),
  ),
  causes: z.array(causeSchema).describe('The most costly first.'),
});

type CauseEntry = z.infer<typeof causeSchema>;

/** The least sure of its findings' tiers, so that `safe` holds for every place. */
function tierOf(cause: readonly Finding[]): CauseEntry['fix'] {
  const tiers = cause.map(({ fix, needsChoice }) => (needsChoice ? 'choice' : (fix ?? 'none')));
  return (['none', 'choice', 'suggested'] as const).find((tier) => tiers.includes(tier)) ?? 'safe';
}

function entryOf(cause: [Finding, ...Finding[]], report: Report, at: Position | undefined): CauseEntry {
  const [first] = cause;
  return {
    rule: first.rule,
    severity: first.severity,
    count: placeCount(cause),
    message: tame(first.message),
    remedy: tame(first.remedy),
    place: at ? { line: at.line, column: at.column } : tame(placeOf(first, report)),
    costs: unique(cause.flatMap(({ costs = [] }) => costs)),
    emitter: first.emitter,
    fix: tierOf(cause),
  };
}

/** Checks a page, and gives the report in short. */
export function verdictOn(
  page: Page,
  { options, bounds }: Call,
  withAdvice = false,
): z.infer<typeof verdictSchema> {
  const text = parsedText(page);
  const located = locateText(text, page.origin);
  const report = inspect(located.snapshot, options);
  const { error, warning, advice } = tallyCauses(report.findings);
  const wanted = report.findings.filter(({ severity }) => withAdvice || severity !== 'advice');
  const causes = bounds.first(causesByCost(wanted), MOST_CAUSES, 'cause');
  const places = placesOf({ ...report, findings: causes.map(([first]) => first) }, located, text);
  if (!withAdvice && advice > 0)
    bounds.leftOut.push(`${count(advice, 'piece')} of advice: set advice to true.`);
  if (report.muted > 0) bounds.leftOut.push(`${count(report.muted, 'finding')} that the settings mute.`);
  return {
    headline: plainHeadlineOf(report),
    score: report.score,
    errors: error,
    warnings: warning,
    results: resultsOf(report).map(({ name, state, invalid, items }) => ({
      name,
      state,
      detail: tame(featureDetail(invalid[0] ?? items[0])) || undefined,
    })),
    causes: causes.map((cause, index) => entryOf(cause, report, places[index])),
  };
}
