import type { Failure, PageResult } from '../../lib/audit/schema.ts';
import type { Report } from '../../lib/report/schema.ts';
import type { Place } from './places.ts';

export interface Checked {
  report: Report;
  /** By the finding's index, where the file's text is at hand. */
  places?: (Place | undefined)[];
}

/** Each method returns the text to print next, so a format can stream or wait for the end. */
export interface Writer {
  add(checked: Checked): string;
  fail?(failure: Failure): string;
  end(): string;
}

/** Streams the items of a JSON array. */
export function jsonArray(
  opening = '',
  closing: () => string = () => '',
): { add(item: unknown): string; end(): string } {
  let items = 0;
  return {
    add: (item) => `${items++ === 0 ? `${opening}[` : ','}\n${JSON.stringify(item)}`,
    end: () => `${items === 0 ? `${opening}[` : '\n'}]${closing()}\n`,
  };
}

export function dataWriter(format: 'json' | 'jsonl'): Required<Writer> {
  const { add, end } =
    format === 'json'
      ? jsonArray()
      : { add: (result: PageResult) => `${JSON.stringify(result)}\n`, end: () => '' };
  return { add: ({ report }) => add(report), fail: add, end };
}
