import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Finding, Report } from '../../lib/report/schema.ts';
import { placeOf } from '../../lib/report/summary.ts';
import { AUTHORITY_NAMES } from '../../lib/rules/kinds.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Paged } from '../ui/Paged.tsx';

const SEVERITY_NAMES = { error: 'Error', warning: 'Warning', advice: 'Advice' } as const;
const FIX_NAMES = { safe: 'Fixed in the copy', suggested: 'Fix suggested' } as const;

interface Props {
  group: [Finding, ...Finding[]];
  report: Report;
}

export function FindingRow({ group: [first, ...repeats], report }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <li class="finding" data-severity={first.severity}>
      <Icon name={first.severity} label={SEVERITY_NAMES[first.severity]} />
      <div class="finding-body">
        <p class="finding-message">{first.message}</p>
        <p class="muted">{first.remedy}</p>
        <p class="meta">
          <span>{placeOf(first, report)}</span>
          <ExternalLink href={first.link}>{AUTHORITY_NAMES[first.authority]}</ExternalLink>
          {first.fix && <span class={`tag ${first.fix}`}>{FIX_NAMES[first.fix]}</span>}
          {repeats.length > 0 && (
            <button type="button" class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {(repeats.length + 1).toLocaleString('en')} places
            </button>
          )}
        </p>
        {isOpen && (
          <Paged items={repeats} size={20}>
            {(shown) => (
              <ul class="repeats">
                {shown.map((finding, index) => (
                  <li key={index}>
                    {finding.message !== first.message && <p>{finding.message}</p>}
                    {finding.remedy !== first.remedy && <p class="muted">{finding.remedy}</p>}
                    <p class="meta">{placeOf(finding, report)}</p>
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        )}
      </div>
    </li>
  );
}
