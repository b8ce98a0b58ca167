import type { Report } from '../report/schema.ts';
import { WEIGHTS } from '../report/weights.ts';
import { groupBy } from '../util/collections.ts';

/** The additions that would raise the page's score most, with the points that each would bring. */
export function bestGains({ scores }: Pick<Report, 'scores'>): {
  property: string;
  type: string;
  state: string;
  places: number;
  points: number;
}[] {
  const all = scores.flatMap(({ itemType, properties }) =>
    properties.map((property) => ({ ...property, type: itemType })),
  );
  const weigh = (some: typeof all): number => some.reduce((sum, { tier }) => sum + WEIGHTS[tier], 0);
  const total = weigh(all);
  return [
    ...groupBy(
      all.filter(({ state }) => state !== 'met'),
      ({ type, property }) => `${type} ${property}`,
    ).values(),
  ]
    .map((same) => ({ ...same[0], places: same.length, points: (100 * weigh(same)) / total }))
    .sort((a, b) => b.points - a.points);
}
