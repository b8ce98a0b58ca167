import { has, isA, isMain } from '../../graph/query.ts';
import { oneOf } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, plainIf, type Shape } from '../feature.ts';
import { digitalSource, interactionCounter, linkedAuthor } from '../shapes/common.ts';

const post: Shape = {
  required: [
    'author',
    'datePublished',
    { path: 'text|articleBody|image|video', when: (entity) => !has(entity, 'url') || isA(entity, 'Comment') },
  ],
  situational: [
    'comment',
    'commentCount',
    'creativeWorkStatus',
    'dateModified',
    'digitalSourceType',
    'isPartOf',
    'sharedContent',
  ],
  nested: {
    author: linkedAuthor,
    comment: (): Shape => post,
    interactionStatistic: interactionCounter(
      'LikeAction',
      'DislikeAction',
      'ViewAction',
      'CommentAction',
      'ReplyAction',
      'ShareAction',
    ),
  },
  constraints: [digitalSource, oneOf('creativeWorkStatus', ['Deleted'], 'advises')],
};

export const discussionForum: Feature = {
  ...post,
  name: 'Discussion forum',
  source: `${GOOGLE_DOCS}/discussion-forum`,
  rulesDate: '2026-09-08',
  note: 'For posts by users only.',
  on: ['SocialMediaPosting'],
  aim: (entity) => plainIf(isMain(entity) && !isA(entity, 'BlogPosting')),
  recommended: [
    'url',
    'interactionStatistic',
    { path: 'headline', when: (entity) => isA(entity, 'DiscussionForumPosting') },
  ],
};
