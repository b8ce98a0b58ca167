import { entitiesAt, isA } from '../../graph/query.ts';
import { type Feature, plainIf, type Shape } from '../feature.ts';

const search: Shape = { required: ['target', 'query-input|query'] };

export const sitelinksSearchBox: Feature = {
  name: 'Sitelinks search box',
  source: 'https://developers.google.com/search/updates',
  rulesDate: '2024-11-29',
  retired: { since: '2024-11-21', how: 'Google stopped showing the sitelinks search box' },
  on: ['WebSite'],
  aim: (site) => plainIf(entitiesAt(site, 'potentialAction').some((action) => isA(action, 'SearchAction'))),
  nested: { potentialAction: (action) => (isA(action, 'SearchAction') ? search : undefined) },
};
