import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import {
  adviceRemedy,
  afterLabel,
  costInWords,
  fixInWords,
  remedyLabel,
  sourcesInWords,
} from '../../lib/audit/cause-labels.ts';
import type { SiteCause } from '../../lib/audit/causes.ts';
import type { Example } from '../../lib/audit/examples.ts';
import { examplesOn } from '../../lib/extension/storage/audits.ts';
import { SEVERITY_NAMES } from '../../lib/presentation/labels.ts';
import { AUTHORITY_NAMES } from '../../lib/rules/kinds.ts';
import { clip } from '../../lib/util/words.ts';
import { Failure } from '../ui/controls.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Marked, type MarkedProps } from '../ui/Marked.tsx';
import { type Async, useAsync } from '../ui/use-async.ts';
import { type OnOpen, UrlList } from './UrlList.tsx';

const URLS_AT_FIRST = 3;

interface Props {
  auditId: string;
  cause: SiteCause;
  onOpen: OnOpen;
}

function useExample(auditId: string, { key, exampleUrl }: SiteCause): Async<Example | undefined> {
  return useAsync(
    useCallback(async () => (await examplesOn(auditId, exampleUrl)).get(key), [auditId, key, exampleUrl]),
  );
}

function Side({ label, ...marked }: MarkedProps & { label: string }): JSX.Element {
  return (
    <div>
      <span class="muted">{label}</span>
      <pre class="mono">
        <Marked {...marked} />
      </pre>
    </div>
  );
}

function Remedy({ cause, example }: { cause: SiteCause; example: Example }): JSX.Element {
  const { remedy, excerpt, url, place, link, authority, searchConsole } = example;
  return (
    <>
      <p>
        <span class="strong">{remedyLabel(cause, example)}:</span> {remedy}
      </p>
      {excerpt && (
        <div class="cause-excerpt">
          <Side label="Before" pieces={excerpt.before} Mark="del" />
          <Side label={afterLabel(example)} pieces={excerpt.after} Mark="ins" />
        </div>
      )}
      <p class="meta">
        {cause.urls.length > 1 && <span>Example: {clip(url, 140)}</span>}
        {place && <span>{place}</span>}
        <ExternalLink href={link}>{AUTHORITY_NAMES[authority]}</ExternalLink>
      </p>
      {searchConsole && <p class="meta">{searchConsole}</p>}
    </>
  );
}

export function CauseRow({ auditId, cause, onOpen }: Props): JSX.Element {
  const { value: example, error } = useExample(auditId, cause);
  const { severity, text, urls, fixes } = cause;
  const cost = costInWords(cause);
  const printedBy = sourcesInWords(cause);
  return (
    <li class="finding cause">
      <Icon name={severity} label={SEVERITY_NAMES[severity]} />
      <div class="finding-body">
        <h4>{text}</h4>
        <p class="row">
          {cost && <span class="cause-cost">{cost}</span>}
          <span class={fixes.safe > 0 ? 'tag safe' : fixes.suggested > 0 ? 'tag suggested' : 'tag'}>
            {fixInWords(cause)}
          </span>
        </p>
        {printedBy && <p>{printedBy}</p>}
        {example && <Remedy cause={cause} example={example} />}
        <Failure message={error && `Its example could not be read: ${error}`} />
        <UrlList urls={urls} atFirst={URLS_AT_FIRST} onOpen={onOpen} />
      </div>
    </li>
  );
}

export function AdviceRow({ auditId, cause, onOpen }: Props): JSX.Element {
  const { value: example } = useExample(auditId, cause);
  return (
    <li class="tight muted">
      {cause.text} {adviceRemedy(example)} {sourcesInWords(cause)}{' '}
      <UrlList urls={cause.urls} atFirst={0} onOpen={onOpen} />
    </li>
  );
}
