import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Paged } from './Paged.tsx';

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?|-?\b\d[\d.eE+-]*|\b(?:true|false|null)\b)/;
const LONGEST_COLOURED_LINE = 20_000;

function coloured(line: string): (string | JSX.Element)[] {
  if (line.length > LONGEST_COLOURED_LINE) return [line];
  return line.split(TOKEN).map((part, index) => {
    if (index % 2 === 0) return part;
    return (
      <span
        key={index}
        class={part.endsWith(':') ? 'json-key' : part.startsWith('"') ? 'json-text' : 'json-literal'}
      >
        {part}
      </span>
    );
  });
}

export function Code({ text }: { text: string }): JSX.Element {
  const lines = useMemo(() => text.split(/\r\n?|\n/), [text]);
  return (
    <Paged items={lines} size={150}>
      {(shown) => (
        <pre class="code" dir="ltr">
          {shown.map((line, index) => (
            <span class="code-line" key={index}>
              {coloured(line)}
              {'\n'}
            </span>
          ))}
        </pre>
      )}
    </Paged>
  );
}
