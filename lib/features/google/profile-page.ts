import type { Entity } from '../../graph/model.ts';
import { holdersOf, isA, standsAlone } from '../../graph/query.ts';
import { type Feature, GOOGLE_DOCS, plainIf } from '../feature.ts';
import { interactionCounter, ofType } from '../shapes/common.ts';

const isNamedByItsSubject = (page: Entity): boolean =>
  holdersOf(page, 'mainEntityOfPage').some((subject) => isA(subject, 'Person', 'Organization'));

export const profilePage: Feature = {
  name: 'Profile page',
  source: `${GOOGLE_DOCS}/profile-page`,
  rulesDate: '2026-07-08',
  on: ['ProfilePage'],
  aim: (page) => plainIf(standsAlone(page)),
  required: [{ path: 'mainEntity', when: (page) => !isNamedByItsSubject(page) }],
  recommended: ['dateCreated', 'dateModified'],
  constraints: [ofType('mainEntity', 'Person', 'Organization')],
  nested: {
    mainEntity: {
      types: ['Person', 'Organization'],
      required: ['name|alternateName'],
      recommended: ['description', 'image', 'sameAs'],
      situational: ['identifier'],
      nested: {
        interactionStatistic: interactionCounter('FollowAction', 'LikeAction', 'BefriendAction'),
        agentInteractionStatistic: interactionCounter(
          'FollowAction',
          'LikeAction',
          'WriteAction',
          'ShareAction',
        ),
      },
    },
  },
};
