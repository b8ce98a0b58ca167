import type { Entity, Graph } from '../graph/model.ts';
import { isA, isTopLevel, textAt } from '../graph/query.ts';
import { asWebUrl, type Page, type Stated, stated } from '../stated/stated.ts';
import type { NewValue } from '../syntax/edit.ts';
import { comparable } from '../values/html-text.ts';
import type { Details, Found } from './details.ts';
import { isUnsettled } from './unsettled.ts';

/** Links new markup to the entities that the page already has, so that none is described twice. */
export class Links {
  private readonly page: Page;
  private readonly graph: Graph;
  private readonly details: Details;

  constructor(page: Page, graph: Graph, details: Details) {
    this.details = details;
    this.page = page;
    this.graph = graph;
  }

  /** A reference to the page's top-level entity of the type, if it has an @id to refer to. */
  to(type: string): Stated<NewValue> | undefined {
    const entity = this.graph.entities.find(
      (candidate) => isA(candidate, type) && isTopLevel(candidate) && isLinkable(candidate),
    );
    return entity && { value: { '@id': entity.id }, from: `the page’s ${type} markup` };
  }

  publisher(): Stated<NewValue> | undefined {
    const name = this.details.siteName;
    // One without an @id cannot be linked, and a second copy would compete with it.
    if (!name || this.graph.entities.some((entity) => isA(entity, 'Organization') && isTopLevel(entity)))
      return this.to('Organization');
    return {
      value: {
        '@type': 'Organization',
        name: name.value,
        logo: asWebUrl(this.page, stated(this.page.facts.contact.logo, ''))?.value,
      },
      from: name.from,
    };
  }

  authors(): Found<NewValue> {
    const found = this.details.authors;
    if (!found || isUnsettled(found)) return found;
    const people = found.value.map(({ name, url, isOrganization }): NewValue => {
      const known = this.graph.entities.find(
        (entity) =>
          isLinkable(entity) &&
          isA(entity, 'Person', 'Organization') &&
          comparable(textAt(entity, 'name') ?? '') === comparable(name),
      );
      return known ? { '@id': known.id } : { '@type': isOrganization ? 'Organization' : 'Person', name, url };
    });
    return stated(people.length === 1 ? people[0] : people, found.from);
  }
}

const isLinkable = ({ id }: Entity): boolean => id !== undefined;
