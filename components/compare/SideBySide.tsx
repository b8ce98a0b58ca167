import type { JSX } from 'preact';
import type { Profile } from '../../lib/compare/profile.ts';
import { ABSENT, PRESENT, sideBySide } from '../../lib/compare/table.ts';
import { STATUS_NAMES } from '../../lib/presentation/features.ts';
import { clip } from '../../lib/util/words.ts';
import { Outline } from '../headings/Outline.tsx';
import { Table } from '../ui/Table.tsx';

const toneOf = (cell: string): string | undefined =>
  cell === PRESENT || cell === STATUS_NAMES.eligible ? 'present' : cell === ABSENT ? 'muted' : undefined;

export function SideBySide({ pages }: { pages: readonly Profile[] }): JSX.Element {
  const groupRow = (title: string): JSX.Element => (
    <tr class="group">
      <th scope="rowgroup" colSpan={pages.length + 1}>
        {title}
      </th>
    </tr>
  );
  return (
    <div class="card">
      <Table label="Side by side" evenColumns={pages.length + 1}>
        <thead>
          <tr>
            <th scope="col">Side by side</th>
            {pages.map(({ source }, index) => (
              <th key={source} scope="col">
                {index === 0 && 'Mine: '}
                {clip(source.replace(/^https?:\/\/(?:www\.)?/, ''), 44)}
              </th>
            ))}
          </tr>
        </thead>
        {sideBySide(pages).map(({ title, rows }) => (
          <tbody key={title}>
            {groupRow(title)}
            {rows.map(([label, ...cells]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                {cells.map((cell, index) => (
                  <td key={index} class={toneOf(cell)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
        <tbody>
          {groupRow('Headings')}
          <tr>
            <th scope="row">Outline</th>
            {pages.map(({ source, headings }) => (
              <td key={source}>
                <Outline headings={headings} />
              </td>
            ))}
          </tr>
        </tbody>
      </Table>
    </div>
  );
}
