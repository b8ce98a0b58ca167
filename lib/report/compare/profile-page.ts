import type { Snapshot } from '../../page/snapshot.ts';
import { describeEntities } from '../entities.ts';
import { examine, type InspectOptions } from '../examine.ts';
import { reportOn } from '../inspect.ts';
import { type Profile, profileOf } from './profile.ts';

export function profilePage(snapshot: Snapshot, options: InspectOptions): Profile {
  const examination = examine(snapshot, options);
  return profileOf(reportOn(examination), describeEntities(examination.found));
}
