import * as z from 'zod/mini';
import { entitiesSchema } from '../entities/schema.ts';
import { reportSchema } from '../report/schema.ts';
import { TIERS } from '../report/weights.ts';
import { SEVERITIES } from '../rules/kinds.ts';
import { placeSchema } from './target.ts';

const inputSchema = z.enum([
  'text',
  'prose',
  'url',
  'image',
  'date',
  'date-time',
  'time',
  'duration',
  'number',
  'price',
  'currency',
  'country',
  'choice',
]);

const noteSchema = z.object({
  severity: z.enum(SEVERITIES),
  message: z.string(),
  remedy: z.string(),
  /** What the value may mean, where the user has to say. */
  readings: z.array(z.string()),
});

/** One value of a field: text, an item, or a link to an item that is described elsewhere. */
const entrySchema = z.object({
  place: placeSchema,
  text: z.string(),
  /** Whether it gives the markup nothing. */
  isBlank: z.boolean(),
  /** What the copy has, where a fix makes that differ. */
  written: z.optional(z.string()),
  link: z.optional(z.object({ key: z.optional(z.string()), label: z.string() })),
  get item() {
    return z.optional(itemSchema);
  },
  notes: z.array(noteSchema),
});

const fieldSchema = z.object({
  property: z.string(),
  tier: z.enum(TIERS),
  /** Why it is asked for, where that depends on other values. */
  because: z.optional(z.string()),
  /** Properties that would do in its place. */
  alternatives: z.array(z.string()),
  input: inputSchema,
  choices: z.array(z.string()),
  isList: z.boolean(),
  /** Set where a new value is an item: its likeliest type, and the property that bare text stands for. */
  holds: z.optional(z.object({ type: z.string(), textIs: z.optional(z.string()) })),
  get entries() {
    return z.array(entrySchema);
  },
  /** Whether its entries can be put in another order. */
  isMovable: z.boolean(),
  /** How many more values it has than are shown. */
  omitted: z.int(),
  /** Where another value would go. */
  next: placeSchema,
  /** What a choice in Fix gives it. */
  written: z.optional(z.string()),
  notes: z.array(noteSchema),
});

const itemSchema = z.object({
  place: placeSchema,
  types: z.array(z.string()),
  /** Whether the page's markup or the draft gives it an @id, which others may refer to and so must stay. */
  hasId: z.boolean(),
  /** The types that Google takes here. */
  typeChoices: z.array(z.string()),
  get fields() {
    return z.array(fieldSchema);
  },
  /** The properties without a field that Google also reads. */
  more: z.array(z.string()),
  notes: z.array(noteSchema),
});

export const formSchema = z.object({
  /** The page's items that a form can be opened on. */
  items: z.array(z.object({ key: z.string(), label: z.string() })),
  root: z.optional(itemSchema),
  /** Whether the page's text can be taken to be about this item. */
  isSubject: z.optional(z.boolean()),
  block: z.optional(z.int()),
  /** The item's block as it is copied. Null if the item is left out. */
  markup: z.nullable(z.string()),
  /** Of a new item: what it still lacks before it can be published. */
  doubts: z.optional(z.array(z.string())),
  features: reportSchema.shape.features,
  /** For previews. Only this item, its parts and the breadcrumb have their features. */
  entities: entitiesSchema,
  /** What picked values are read by. */
  baseUrl: z.nullable(z.string()),
  locale: z.object({
    tags: z.array(z.string()),
    language: z.optional(z.string()),
    region: z.optional(z.string()),
    calendar: z.optional(z.string()),
  }),
});

export type Input = z.infer<typeof inputSchema>;
export type Note = z.infer<typeof noteSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type Field = z.infer<typeof fieldSchema>;
export type FormItem = z.infer<typeof itemSchema>;
export type Form = z.infer<typeof formSchema>;
