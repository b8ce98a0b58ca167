import { createHash } from 'node:crypto';
import type { Finding, Report } from '../../lib/report/schema.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { isValidWebUrl } from '../../lib/util/url.ts';
import type { Place } from './places.ts';
import type { Checked } from './writer.ts';

export const LEVELS = { error: 'error', warning: 'warning', advice: 'note' } as const;

/** Code scanning requires a region, so a finding without a place stands at the start. */
function regionOf(place: Place | undefined): object {
  const { line = 1, column = 1, end = { line, column } } = place ?? {};
  return { startLine: line, startColumn: column, endLine: end.line, endColumn: end.column };
}

/**
 * Gives a page's findings their fingerprints, in order. As in a baseline, a finding that has moved, or whose
 * wrong value has changed, stays the same one. A hash of the line would also join all those of a minified page.
 */
function fingerprinter({ headings }: Report, uri: string): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return ({ rule, kind, property, path, heading = -1 }) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([uri, rule, kind ?? property, path, headings[heading]?.text]))
      .digest('hex')
      .slice(0, 16);
    const occurrence = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, occurrence);
    return `${hash}:${occurrence}`;
  };
}

/** A SARIF result for each of a page's findings. */
export function resultsOf({ report, places }: Checked, uri: string): object[] {
  const fingerprintOf = fingerprinter(report, uri);
  const url = isValidWebUrl(report.source) ? withoutLogin(new URL(report.source).href) : undefined;
  return report.findings.map((finding, index) => ({
    ruleId: finding.rule,
    level: LEVELS[finding.severity],
    // SARIF reads square brackets as a link.
    message: {
      text: `${finding.message} ${finding.remedy}${url ? ` Page: ${url}` : ''}`.replace(/[[\]]/g, '\\$&'),
    },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: regionOf(places?.[index]) } }],
    partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding) },
    properties: url && { url },
  }));
}
