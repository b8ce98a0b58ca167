import type { Failure } from '../lib/audit/schema.ts';
import { printFailure, printNote } from './exit.ts';
import { type GateOptions, openGate } from './gate.ts';
import type { Format } from './output/formats.ts';
import { print } from './output/terminal.ts';
import type { Checked, Writer } from './output/writer.ts';

export interface OutputFlags extends GateOptions {
  format: Format;
}

export interface Delivery {
  add(result: Checked | Failure): Promise<void>;
  end(): Promise<void>;
}

/** Prints each result and lets it decide the exit code. */
export async function deliverTo(writer: Writer, flags: GateOptions): Promise<Delivery> {
  const judge = await openGate(flags);
  return {
    add(result) {
      if ('report' in result) judge(result.report);
      else if (!result.skipped) printFailure(`cannot check ${result.source}: ${result.error}`);
      return print('report' in result ? writer.add(result) : (writer.fail?.(result) ?? ''));
    },
    async end() {
      await print(writer.end());
      if (flags.baseline !== undefined && !process.exitCode)
        printNote(`nothing is worse than in ${flags.baseline}`);
    },
  };
}
