import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { pathLabel } from '../../lib/form/labels.ts';
import { type Draft, entriesOf, isOpen, isTaken, isWritten, type Suggestion } from '../../lib/model/draft.ts';
import { type Outcome, whyDropped } from '../../lib/model/outcome.ts';
import { count } from '../../lib/util/words.ts';
import { Checkbox } from '../ui/controls.tsx';
import type { ModelHelpProps } from './props.ts';

interface Props extends Pick<ModelHelpProps, 'state'> {
  draft: Draft;
}

function Evidence({ suggestion }: { suggestion: Suggestion }): JSX.Element {
  const { evidence, shown } = suggestion;
  if (isWritten(suggestion))
    return <span class="line meta">These are not the page’s words. Check that they are true.</span>;
  const isVerbatim =
    shown.length > 1 && evidence.every((line) => shown.some((value) => line.endsWith(value)));
  return (
    <span class="line meta">
      {isVerbatim ? 'Each line is on the page, word for word.' : `On the page: “${evidence.join('” “')}”`}
    </span>
  );
}

function Row({
  suggestion,
  draft,
  state: { setValue, result },
}: Props & { suggestion: Suggestion }): JSX.Element {
  const { property, shown } = suggestion;
  // A tick shows at once, and until the form has caught up.
  const tick = useRef<boolean>(undefined);
  if (!result.isPending) tick.current = undefined;
  const isTicked = tick.current ?? isTaken(draft, suggestion);
  const hasOther = !isTaken(draft, suggestion) && !isOpen(draft, property);
  const onChange = (isOn: boolean): void => {
    tick.current = isOn;
    if (!isOn) setValue(property, []);
    else for (const [path, value] of entriesOf(suggestion)) setValue(path, value);
  };
  return (
    <li class="padded">
      <Checkbox checked={isTicked} disabled={hasOther} onChange={onChange}>
        <span class="strong">{pathLabel(property)}</span>{' '}
        {isWritten(suggestion) && <span class="tag suggested">Written by a model</span>}
        {hasOther && <span class="tag">Has another value now</span>}
        <span class="preview mono">
          {shown.map((line, index) => (
            <bdi key={index} class="line">
              {line}
            </bdi>
          ))}
        </span>
        <Evidence suggestion={suggestion} />
      </Checkbox>
    </li>
  );
}

export function ModelSuggestions({
  outcome: { suggestions, dropped },
  ...props
}: Props & { outcome: Outcome }): JSX.Element {
  return (
    <>
      <ul class="rows" aria-label="The model’s suggestions">
        {suggestions.map((suggestion) => (
          <Row key={suggestion.property} suggestion={suggestion} {...props} />
        ))}
      </ul>
      {dropped.length > 0 && (
        <details class="fold items">
          <summary>{count(dropped.length, 'value')} dropped</summary>
          <ul class="padded snug">
            {dropped
              .map(({ property, reason }) =>
                whyDropped({ property: property && pathLabel(property), reason }),
              )
              .map((line) => (
                <li key={line}>{line}</li>
              ))}
          </ul>
        </details>
      )}
    </>
  );
}
