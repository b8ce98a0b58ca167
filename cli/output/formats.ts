import { textWriter } from './text.ts';
import { dataWriter, type Writer } from './writer.ts';

export const FORMATS = ['text', 'json', 'jsonl', 'sarif', 'markdown', 'html', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

export const SITE_FORMATS = [...FORMATS, 'findings-csv'] as const;
export type SiteFormat = (typeof SITE_FORMATS)[number];

export const showsPlaces = (format: Format): boolean => ['text', 'sarif', 'csv'].includes(format);

/** Each page in full. The rarer formats load only when they are asked for. */
export async function pageWriter(format: Format): Promise<Writer> {
  if (format === 'text') return textWriter();
  if (format === 'json' || format === 'jsonl') return { ...dataWriter(format), fail: undefined };
  return format === 'sarif'
    ? (await import('./sarif.ts')).sarifWriter()
    : (await import('./documents.ts')).documentWriter(format);
}
