import type { PageView } from '../../page/dom.ts';
import type { Snapshot } from '../../page/snapshot.ts';
import { hasFacts } from '../../stated/stated.ts';
import type { Details } from '../details.ts';
import type { StyleOf } from '../shown/concealment.ts';
import { declaredStyles } from '../shown/declared-style.ts';
import { reachableView } from '../shown/reachable.ts';
import { readApp } from './app.ts';
import { readAuthors } from './authors.ts';
import { readDates } from './dates.ts';
import { readEvent } from './event.ts';
import { readHeadline } from './headline.ts';
import { readImage } from './image.ts';
import { readJob } from './job.ts';
import { readPerson } from './person.ts';
import { readProduct } from './product.ts';
import { readProfiles } from './profiles.ts';
import { readRecipe } from './recipe.ts';
import { Source } from './source.ts';
import { readDescription } from './summary.ts';
import { readThread } from './thread.ts';

/**
 * Reads all that a draft of any type can use from the page that the snapshot was taken of.
 * Without `styleOf`, the styles are those that its HTML declares.
 */
export function readDetails(view: PageView, snapshot: Snapshot, styleOf?: StyleOf): Details | undefined {
  if (!hasFacts(snapshot)) return undefined;
  const source = new Source(reachableView(view, styleOf ?? declaredStyles(view.document)), snapshot);
  const authors = readAuthors(source);
  return {
    url: snapshot.url,
    siteName: source.siteName,
    title: readHeadline(source),
    description: readDescription(source),
    image: readImage(source),
    authors,
    ...readDates(source, authors?.value?.[0]?.name),
    profiles: readProfiles(source),
    recipe: readRecipe(source),
    product: readProduct(source),
    event: readEvent(source),
    job: readJob(source),
    person: readPerson(source),
    app: readApp(source),
    ...readThread(source),
  };
}
