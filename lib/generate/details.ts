import * as z from 'zod/mini';
import { authors } from '../stated/authors.ts';
import { modified, published } from '../stated/dates.ts';
import { description, headline, siteName } from '../stated/identity.ts';
import { sharedImage } from '../stated/image.ts';
import { offer } from '../stated/offer.ts';
import { price, taggedPrice } from '../stated/price.ts';
import { meta, type Page, type Stated, stated } from '../stated/stated.ts';
import type { NewValue } from '../syntax/edit.ts';
import { isInstruction } from '../values/instructions.ts';
import { asSteps } from './steps.ts';
import { type Unsettled, unsettled, unsettledSchema } from './unsettled.ts';

/** A value and its source, or why it is left out; undefined where none was found. */
export type Found<T = string> = Stated<T> | Unsettled | undefined;
export type Fields = Record<string, Found<NewValue>>;

const statedAs = <T>(value: z.ZodMiniType<T>): z.ZodMiniOptional<z.ZodMiniType<Stated<T>>> =>
  z.optional(z.object({ value, from: z.string() }));
const text = statedAs(z.string());
const foundAs = <T>(value: z.ZodMiniType<T>): z.ZodMiniOptional<z.ZodMiniType<Found<T>>> =>
  z.optional(z.union([unsettledSchema, statedAs(value)]));
const fields = z.optional(z.record(z.string(), foundAs(z.json() as z.ZodMiniType<NewValue>)));

/** What `read/` finds on a page for a draft. It is read on demand, and is no part of a snapshot. */
export const detailsSchema = z.object({
  /** The URL of the page that was read. */
  url: z.nullable(z.string()),
  siteName: text,
  title: foundAs(z.string()),
  description: text,
  image: text,
  published: foundAs(z.string()),
  modified: text,
  authors: foundAs(
    z.array(z.object({ name: z.string(), url: z.optional(z.string()), isOrganization: z.boolean() })),
  ),
  /** The site's accounts elsewhere. */
  profiles: statedAs(z.array(z.string())),
  // The properties that the page's item would have as each of these.
  recipe: fields,
  product: fields,
  event: fields,
  job: fields,
  post: fields,
  question: fields,
  person: fields,
  app: fields,
});

export type Details = z.infer<typeof detailsSchema>;

/** A snapshot of fetched HTML has the prices that a style sheet hides too, so only a tag is to be trusted. */
function storedOffer(page: Page): Found<NewValue> {
  const found = price(page);
  return found && !taggedPrice(page)
    ? unsettled('a stored page does not tell whether visitors see its price', [found.value])
    : offer(page);
}

/** The little that a snapshot tells, for a stored one whose page is no longer at hand. */
export function detailsOfSnapshot(page: Page): Details {
  const { ingredients, steps, intro = '' } = page.facts;
  const summary = isInstruction(intro) ? meta(page, 'description', 'og:description') : description(page);
  return {
    url: page.url,
    siteName: siteName(page),
    title: headline(page),
    description: summary && !isInstruction(summary.value) ? summary : undefined,
    image: sharedImage(page),
    published: published(page),
    modified: modified(page),
    authors: authors(page),
    profiles: stated(page.facts.contact.profiles, 'the profile links in the footer'),
    recipe: {
      // Without amounts, the list is likely to be notes on the ingredients.
      recipeIngredient: stated(
        ingredients.filter((line) => /\p{N}/u.test(line)).length * 2 >= ingredients.length ? ingredients : [],
        'the list of ingredients',
      ),
      recipeInstructions: asSteps(steps),
    },
    product: { offers: storedOffer(page) },
  };
}
