import { NO_CHOICES } from '../../lib/fix/chosen.ts';
import { correctPage } from '../../lib/fix/correct-page.ts';
import { formFor } from '../../lib/form/form.ts';
import { withEdits } from '../../lib/form/places.ts';
import { formSchema } from '../../lib/form/schema.ts';
import { setValue } from '../../lib/form/set-value.ts';
import { json, NOW, snapshotOf } from './engine.ts';

/** A form as a view holds it. With `markup` it is for a new item, and otherwise for one of the page's. */
export class OpenForm {
  edits = [];

  constructor(page, { markup, key, choices = NO_CHOICES } = {}) {
    Object.assign(this, { snapshot: snapshotOf(page), fresh: markup && json(markup), key, given: choices });
    this.enter([]);
  }

  static of = (type, page = '<h1>A page</h1>') => new OpenForm(page, { markup: { '@type': type } });

  get choices() {
    return this.fresh ? this.given : { ...this.given, edits: this.edits };
  }

  enter(edits) {
    this.edits = withEdits(this.edits, edits);
    const target = this.fresh ? { markup: this.fresh, edits: this.edits } : { key: this.key };
    const form = formFor(this.snapshot, this.choices, target, { now: NOW });
    this.form = formSchema.parse(JSON.parse(JSON.stringify(form)));
    return this;
  }

  set(values) {
    for (const [path, value] of Object.entries(values)) this.enter(setValue(this.form.root, path, value));
    return this;
  }

  /** The item at a dotted path, through first entries. */
  item = (path = '') => (path ? this.field(path).entries[0].item : this.form.root);

  field(path) {
    const steps = path.split('.');
    return this.item(steps.slice(0, -1).join('.')).fields.find(({ property }) => property === steps.at(-1));
  }

  add = (path, value = '') => this.enter([{ ...this.field(path).next, value }]);
  type = (path, index, value) => this.enter([{ ...this.field(path).entries[index].place, value }]);
  tier = (tier, path) =>
    this.item(path).fields.flatMap((field) => (field.tier === tier ? field.property : []));
  status = (name) => this.form.features.find((feature) => feature.name === name)?.status;

  /** The page's correction, with the form's edits in it. */
  get mainCopy() {
    return correctPage(this.snapshot, this.choices, { now: NOW });
  }

  get data() {
    return JSON.parse(this.form.markup);
  }
}
