import type { JSX } from 'preact';
import '../styles/audit.css';

type Typed = Record<'include' | 'exclude', string>;

const FIELDS = [
  ['include', 'Include only', 'such as ^/shop/'],
  ['exclude', 'Exclude', 'such as [?&]sort='],
] as const;

export const patternsIn = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

export function PatternFields({
  value,
  onChange,
}: {
  value: Typed;
  onChange(value: Typed): void;
}): JSX.Element {
  const amount = patternsIn(`${value.include}\n${value.exclude}`).length;
  return (
    <details class="url-patterns padded snug">
      <summary>Include or exclude URLs{amount > 0 && <span class="count">{amount}</span>}</summary>
      <div class="row top">
        {FIELDS.map(([field, label, placeholder]) => (
          <label key={field} class="labelled grow">
            {label}
            <textarea
              class="field"
              spellcheck={false}
              placeholder={placeholder}
              value={value[field]}
              onInput={({ currentTarget }) => onChange({ ...value, [field]: currentTarget.value })}
            />
          </label>
        ))}
      </div>
      <p class="muted">
        One regular expression a line, found anywhere in the path and query. A crawl passes through pages that
        are not included, but not through excluded ones.
      </p>
    </details>
  );
}
