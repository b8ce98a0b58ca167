import { appendFileSync, closeSync, existsSync, openSync, readSync, statSync, truncateSync } from 'node:fs';
import * as z from 'zod/mini';
import {
  isFailure,
  type PageResult,
  resultSchema,
  type Step,
  stepSchema,
  type Task,
} from '../lib/audit/schema.ts';
import { withoutLogin } from '../lib/util/login.ts';
import { explain } from './exit.ts';
import { readLines } from './input/results.ts';

const entrySchema = z.extend(stepSchema, { version: z.literal(1), result: z.optional(resultSchema) });

type Entry = Step & { result?: PageResult };

/** The first release gave failures no kind. These are its words, which can no longer change, for those that may pass. */
const RELEASED_OUTAGE =
  /^(?:the connection failed|no answer|robots\.txt could not|the server answers (?:40[13]|429|5))/;

/** It also kept logins in URLs. */
function upgrade({ task, found, result, ...step }: Entry): Entry {
  const clean = (each: Task): Task => ({ ...each, url: withoutLogin(each.url) });
  const isOpen = result && isFailure(result) && !result.kind && RELEASED_OUTAGE.test(result.error);
  return {
    ...step,
    task: clean(task),
    found: found.map(clean),
    result: result && { ...result, source: withoutLogin(result.source) },
    ...(isOpen && { isOpen }),
  };
}

/** The first line names the audit, so that no other audit resumes from the file and no other file is written to. */
const headerOf = (audit: string): string => `${JSON.stringify({ version: 1, audit })}\n`;

function readAt(path: string, position: number, length: number): Buffer {
  const file = openSync(path, 'r');
  const bytes = Buffer.alloc(length);
  readSync(file, bytes, 0, length, position);
  closeSync(file);
  return bytes;
}

/** A run that was killed may have left half a line. */
function dropPartialLine(path: string): void {
  for (let end = statSync(path).size; end > 0; end -= 65_536) {
    const start = Math.max(0, end - 65_536);
    const lineEnd = readAt(path, start, end - start).lastIndexOf('\n');
    if (lineEnd < 0) continue;
    truncateSync(path, start + lineEnd + 1);
    return;
  }
}

/** A file of an audit's finished steps, one a line, from which it can resume. */
export class Journal {
  private readonly path: string;

  /** `formerName` is the first release's for the same audit, which took in the logins of its URLs. */
  constructor(path: string, audit: string, formerName: string) {
    this.path = path;
    const header = headerOf(audit);
    try {
      if (!existsSync(path) || statSync(path).size === 0) appendFileSync(path, header);
      if (![header, headerOf(formerName)].includes(readAt(path, 0, header.length).toString()))
        throw new Error(
          'it is not the progress of this audit; the input, patterns, cap and shard must be the same',
        );
      dropPartialLine(path);
    } catch (error) {
      throw new Error(`cannot resume from ${path}: ${explain(error)}`);
    }
  }

  async *read(): AsyncGenerator<Entry> {
    const lines = readLines<object>(this.path, (record) => ('audit' in record ? z.object({}) : entrySchema));
    for await (const line of lines) if ('task' in line) yield upgrade(line as Entry);
  }

  append(step: Step, result: PageResult | undefined): void {
    appendFileSync(this.path, `${JSON.stringify({ version: 1, ...step, result })}\n`);
  }
}
