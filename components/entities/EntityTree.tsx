import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PageEntity } from '../../lib/entities/schema.ts';
import { isWebUrl } from '../../lib/util/url.ts';
import { clip, quote } from '../../lib/util/words.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Paged } from '../ui/Paged.tsx';

interface Props {
  entities: readonly PageEntity[];
  index: number;
  /** The entities that this one is shown within. */
  path: readonly number[];
  isOpenAtFirst: boolean;
  onDefine(term: string): void;
}

function Term({
  name,
  isType,
  onDefine,
}: {
  name: string;
  isType?: boolean;
  onDefine(term: string): void;
}): JSX.Element {
  return (
    <button type="button" class={isType ? 'term strong' : 'term muted'} onClick={() => onDefine(name)}>
      {clip(name)}
    </button>
  );
}

function Text({ value }: { value: string }): JSX.Element {
  return (
    <p dir="auto">
      {isWebUrl(value) ? <ExternalLink href={value}>{clip(value, 120)}</ExternalLink> : clip(value, 300)}
    </p>
  );
}

export function EntityTree({ entities, index, path, isOpenAtFirst, onDefine }: Props): JSX.Element | null {
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  const entity = entities[index];
  if (!entity) return null;
  const { label, types, id, worst, isDangling, properties } = entity;
  const isAbove = path.includes(index);
  const canOpen = properties.length > 0 && !isAbove;
  const value = (item: string | number, position: number, all: readonly unknown[]): JSX.Element =>
    typeof item === 'string' ? (
      <Text key={position} value={item} />
    ) : (
      <EntityTree
        key={position}
        entities={entities}
        index={item}
        path={[...path, index]}
        isOpenAtFirst={path.length === 0 && all.length === 1 && !entities[item]?.isTopLevel}
        onDefine={onDefine}
      />
    );
  return (
    <div>
      <div class="entity-head">
        {canOpen && (
          <button
            type="button"
            class="twisty"
            aria-expanded={isOpen}
            aria-label={label}
            onClick={() => setOpen(!isOpen)}
          />
        )}
        {types.map((type) => (
          <Term key={type} name={type} isType onDefine={onDefine} />
        ))}
        <span class="muted one-line grow" title={id}>
          {entity.name ? quote(entity.name, 40) : id}
        </span>
        {isAbove && <span class="tag">see above</span>}
        {isDangling && <span class="tag">not on this page</span>}
        {worst && <Icon name={worst} label={`Has ${worst === 'error' ? 'an error' : 'a warning'}`} />}
      </div>
      {canOpen && isOpen && (
        <Paged items={properties} size={60}>
          {(shown) => (
            <ul class="properties">
              {shown.map(([name, values]) => (
                <li
                  key={name}
                  class={values.some((item) => typeof item === 'number') ? 'holds-items' : undefined}
                >
                  <Term name={name} onDefine={onDefine} />
                  <div class="grow">
                    {values.length === 0 ? (
                      <span class="muted">(empty)</span>
                    ) : (
                      <Paged items={values} size={20}>
                        {(some) => some.map(value)}
                      </Paged>
                    )}
                  </div>
                </li>
              ))}
            </ul>
          )}
        </Paged>
      )}
    </div>
  );
}
