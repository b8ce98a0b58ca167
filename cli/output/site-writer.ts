import { Collector } from '../../lib/audit/collector.ts';
import { auditAsCsv, FINDINGS_CSV_HEAD, findingsAsCsv } from '../../lib/audit/csv.ts';
import { auditAsHtml } from '../../lib/audit/export-html.ts';
import { auditParts } from '../../lib/audit/export-parts.ts';
import type { About } from '../../lib/audit/overview.ts';
import type { PageResult } from '../../lib/audit/schema.ts';
import { mostErrorsFirst } from '../../lib/audit/tables.ts';
import { toMarkdown } from '../../lib/presentation/export/document.ts';
import type { SiteFormat } from './formats.ts';
import { sarifWriter } from './sarif.ts';
import { partsAsText } from './terminal.ts';
import { dataWriter, type Writer } from './writer.ts';

function findingsCsvWriter(): Writer {
  let head = FINDINGS_CSV_HEAD;
  const afterHead = (lines: string): string => {
    const text = head + lines;
    head = '';
    return text;
  };
  const add = (result: PageResult): string => afterHead(findingsAsCsv(result));
  return { add: ({ report }) => add(report), fail: add, end: () => afterHead('') };
}

/** A site as a whole, where the format is for people to read. `about` is asked at the end. */
export function siteWriter(format: SiteFormat, about: () => Omit<About, 'period'>): Writer {
  if (format === 'json' || format === 'jsonl') return dataWriter(format);
  if (format === 'sarif') return sarifWriter();
  if (format === 'findings-csv') return findingsCsvWriter();
  const collector = new Collector();
  const add = (result: PageResult): string => {
    collector.add(result);
    return '';
  };
  return {
    add: ({ report }) => add(report),
    fail: add,
    end() {
      const data = collector.finish(about(), new Date());
      if (format === 'csv') return auditAsCsv(data.rows.toSorted(mostErrorsFirst));
      if (format === 'html') return auditAsHtml(data);
      return (format === 'markdown' ? toMarkdown : partsAsText)(auditParts(data));
    },
  };
}
