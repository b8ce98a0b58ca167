import type { Entity } from '../../graph/model.ts';
import { has, isA, standsAlone } from '../../graph/query.ts';
import { type Feature, plainIf } from '../feature.ts';

function withdrawn(name: string, type: string, applies: (entity: Entity) => boolean): Feature {
  return {
    name,
    source: 'https://developers.google.com/search/blog/2025/06/simplifying-search-results',
    rulesDate: '2025-09-09',
    retired: { since: '2025-09-09', how: `Google removed the ${name.toLowerCase()} result` },
    on: [type],
    aim: (entity) => plainIf(standsAlone(entity) && applies(entity)),
  };
}

export const courseInfo: Feature = withdrawn('Course info', 'Course', (course) =>
  has(course, 'hasCourseInstance'),
);
export const estimatedSalary: Feature = withdrawn('Estimated salary', 'Occupation', (occupation) =>
  has(occupation, 'estimatedSalary'),
);
export const learningVideo: Feature = withdrawn('Learning video', 'VideoObject', (video) =>
  isA(video, 'LearningResource'),
);
export const specialAnnouncement: Feature = withdrawn(
  'Special announcement',
  'SpecialAnnouncement',
  () => true,
);
export const vehicleListing: Feature = withdrawn(
  'Vehicle listing',
  'Car',
  (car) => has(car, 'vehicleIdentificationNumber') && has(car, 'offers'),
);
