import type { JSX } from 'preact';
import type { Row } from '../../lib/audit/row.ts';
import { coverageOf } from '../../lib/audit/summary.ts';
import { Table } from '../ui/Table.tsx';

export function CoverageTable({ rows }: { rows: readonly Row[] }): JSX.Element {
  return (
    <Table label="Coverage">
      <thead>
        <tr>
          <th scope="col">Detected type</th>
          <th scope="col">With markup of that type</th>
          <th scope="col" class="number">
            With errors
          </th>
          <th scope="col" class="number">
            Average score
          </th>
        </tr>
      </thead>
      <tbody>
        {coverageOf(rows).map(({ type, pages, withMarkup, withErrors, score }) => (
          <tr key={type}>
            <th scope="row">{type}</th>
            <td>
              <meter value={withMarkup} max={pages} aria-label={`${type} coverage`} /> {withMarkup} of {pages}
            </td>
            <td class="number">{withErrors}</td>
            <td class="number">{score ?? '–'}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
