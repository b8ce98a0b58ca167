import type { JSX } from 'preact';
import { bestGains } from '../../lib/presentation/score-gains.ts';
import type { EntityScore, Report } from '../../lib/report/schema.ts';
import { TIERS, WEIGHTS } from '../../lib/report/weights.ts';
import { Section } from '../ui/controls.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Paged } from '../ui/Paged.tsx';

const STATE_ICONS = { met: 'pass', missing: 'none', invalid: 'warning' } as const;

function Tiers({ properties }: Pick<EntityScore, 'properties'>): JSX.Element {
  return (
    <dl class="pairs">
      {TIERS.flatMap((tier) => {
        const ofTier = properties.filter((property) => property.tier === tier);
        const met = ofTier.filter(({ state }) => state === 'met').length;
        if (ofTier.length === 0) return [];
        return [
          <dt key={tier}>
            {tier} × {WEIGHTS[tier]}
          </dt>,
          <dd key={`${tier} count`} class="row">
            <meter value={met} max={ofTier.length} aria-label={`${tier} properties present`} />
            {met} of {ofTier.length} present and valid
          </dd>,
        ];
      })}
    </dl>
  );
}

export function Score({ report }: { report: Report }): JSX.Element | null {
  if (report.score === null) return null;
  const gains = bestGains(report).slice(0, 5);
  return (
    <Section title={`Completeness: ${report.score} of 100`}>
      <Tiers properties={report.scores.flatMap(({ properties }) => properties)} />
      {gains.length > 0 && <h4 class="padded flush">What would raise it most</h4>}
      <ul class="padded">
        {gains.map(({ type, property, state, places, points }) => (
          <li key={type + property} class="row">
            <span class="tag safe">+{points < 1 ? points.toFixed(1) : Math.round(points)}</span>
            <span class="grow">
              {state === 'invalid' ? 'Correct' : 'Add'} <code>{property}</code> on{' '}
              {places > 1 ? `${places} × ` : ''}
              {type}
            </span>
          </li>
        ))}
      </ul>
      <Paged items={report.scores} size={10}>
        {(shown) =>
          shown.map(({ entity, score, properties }, index) => (
            <details key={index} class="fold">
              <summary>
                <b>{score}</b> {entity}
              </summary>
              <ul class="row padded">
                {properties.map(({ property, tier, state }) => (
                  <li key={property} class="chip">
                    <Icon name={STATE_ICONS[state]} label={`${state}:`} />
                    {property} <span class="muted">× {WEIGHTS[tier]}</span>
                  </li>
                ))}
              </ul>
            </details>
          ))
        }
      </Paged>
    </Section>
  );
}
