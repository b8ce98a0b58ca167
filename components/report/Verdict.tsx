import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { hasChosen } from '../../lib/fix/chosen.ts';
import { COPY_FORMATS } from '../../lib/fix/copy/kinds.ts';
import { isCopied } from '../../lib/fix/copy/selection.ts';
import type { CopyOutcome } from '../../lib/presentation/copy-outcome.ts';
import { faultsInWords, headlineOf } from '../../lib/presentation/headline.ts';
import { unique } from '../../lib/util/collections.ts';
import { Button, Failure } from '../ui/controls.tsx';
import { Icon } from '../ui/Icon.tsx';
import { useAction } from '../ui/use-async.ts';
import type { PageProps } from './page-props.ts';
import type { CopyState } from './use-copy-state.ts';

interface Props extends PageProps {
  copy: CopyState;
  /** The generator has its own button to copy with. */
  isGenerating: boolean;
  onGenerate(): void;
  onShowRest(): void;
  onDeliver(): void;
}

export function Verdict({
  report,
  session,
  copy,
  isGenerating,
  onGenerate,
  onShowRest,
  onDeliver,
}: Props): JSX.Element {
  const { choices, withConverted, isMerged, format } = copy;
  const { error, attempt } = useAction();
  const [copied, setCopied] = useState<CopyOutcome & { of: string }>();
  const { text, tone } = useMemo(() => headlineOf(report, withConverted), [report, withConverted]);
  const isInCopy = isCopied(report.blocks, withConverted);
  const isChanged =
    hasChosen(choices) || report.findings.some(({ fix, block }) => fix === 'safe' && isInCopy(block));
  // The note is about one copy, and goes when another would differ.
  const version = JSON.stringify([
    choices,
    withConverted,
    isMerged,
    format,
    copy.markup,
    report.findings.length,
  ]);
  const outcome = copied?.of === version ? copied : undefined;
  const faults = report.findings.filter(
    ({ block, severity }) => block !== undefined && severity !== 'advice',
  );
  const [only, other] = unique(faults.map((fault) => fault.emitter));
  const emitter = faults.every((fault) => fault.emitter) && other === undefined ? only : undefined;
  const canCopy = report.blocks.some(({ corrected }) => corrected !== null);
  return (
    <header>
      <div class="verdict">
        <Icon name={tone} />
        <div class="verdict-text">
          <h2>{text}</h2>
          <p class="muted one-line" title={report.source}>
            {faultsInWords(report.findings) || 'No errors or warnings'} ·{' '}
            {report.source.replace(/^https?:\/\//, '')}
          </p>
        </div>
        {canCopy && !isGenerating && (
          <div class="verdict-actions">
            <Button
              kind="primary"
              onClick={() =>
                attempt(async () =>
                  setCopied({
                    ...(await (await import('./copy-page.ts')).copyPage({ report, session }, copy)),
                    of: version,
                  }),
                )
              }
            >
              <Icon name={outcome ? 'check' : 'copy'} />
              <span>
                {isChanged ? 'Copy corrected JSON-LD' : 'Copy JSON-LD'}
                {format !== 'script' && <small class="line"> as {COPY_FORMATS[format].label}</small>}
              </span>
            </Button>
            {(isChanged || faults.length > 0) && (
              <Button kind="link" onClick={onDeliver}>
                {emitter ? `Change it in ${emitter}` : 'Get it into the site'}
              </Button>
            )}
          </div>
        )}
        {report.blocks.length === 0 && report.page && !isGenerating && (
          <Button kind="primary" onClick={onGenerate}>
            Generate markup
          </Button>
        )}
      </div>
      <p class={outcome && (outcome.hasRest ? 'outcome partial' : 'outcome')} role="status">
        {outcome?.text}{' '}
        {outcome?.hasRest && (
          <Button kind="link" onClick={onShowRest}>
            Show what remains
          </Button>
        )}
      </p>
      <Failure message={error ?? (copy.error && `Your choices could not be kept: ${copy.error}`)} />
    </header>
  );
}
