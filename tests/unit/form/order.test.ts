import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { plansFor } from '../../../lib/delivery/plans.ts';
import { moveUp } from '../../../lib/form/set-value.ts';
import { SEEDED } from '../../support/documents.ts';
import { NOW, script } from '../../support/engine.ts';
import { OpenForm } from '../../support/form.ts';

const up = (open, path, index) => open.enter(moveUp(open.field(path), open.field(path).entries[index]));

test('an item moves with all its text, in every copy, and moving it back changes nothing', () => {
  const [chop, boil] = ['{"@type": "HowToStep", "text": "Chop", "own": 1.50}', '"Boil"'];
  const recipe = (...steps) =>
    `{"@context": "https://schema.org", "@type": "Recipe", "name": "Soup", "recipeInstructions": [${steps.join(',\n  ')}]}`;
  const open = up(new OpenForm(recipe(chop, boil)), 'recipeInstructions', 1);
  expect(open.form.markup).toBe(recipe(boil, chop));
  expect(open.mainCopy.blocks[0].corrected).toBe(recipe(boil, chop));
  expect(plansFor(open.snapshot, open.choices, { now: NOW })[0].ticket).toContain('Boil');
  expect(up(open, 'recipeInstructions', 1).form.markup).toBe(recipe(chop, boil));
});

test('positions follow the new order, for the page’s crumbs and added ones', () => {
  const crumb = (name, index) => ({ '@type': 'ListItem', position: index + 1, name });
  const open = new OpenForm({ '@type': 'BreadcrumbList', itemListElement: ['Home', 'Pans'].map(crumb) });
  const { item, path } = open.field('itemListElement').next;
  open.enter([{ item, path: [...path, { property: 'name', index: 0 }], value: 'Kitchen' }]);
  expect(up(open, 'itemListElement', 2).data.itemListElement).toEqual(['Home', 'Kitchen', 'Pans'].map(crumb));
});

test('a list moves within an item that moves', () => {
  const section = (name, ...texts) => ({
    '@type': 'HowToSection',
    name,
    itemListElement: texts.map((text) => ({ '@type': 'HowToStep', text })),
  });
  const open = new OpenForm({
    '@type': 'Recipe',
    name: 'Pie',
    recipeInstructions: [section('Filling', 'Stew', 'Peel'), section('Dough', 'Knead', 'Rest')],
  });
  up(up(open, 'recipeInstructions.itemListElement', 1), 'recipeInstructions', 1);
  expect(open.data.recipeInstructions).toEqual([
    section('Dough', 'Knead', 'Rest'),
    section('Filling', 'Peel', 'Stew'),
  ]);
});

test('a moved item’s own form is still about that item', () => {
  const question = (name) => ({
    '@type': 'Question',
    name,
    acceptedAnswer: { '@type': 'Answer', text: 'Yes.' },
  });
  const page = { '@type': 'FAQPage', mainEntity: ['Hot?', 'Cold?'].map(question) };
  const { edits } = up(new OpenForm(page), 'mainEntity', 1);
  const own = new OpenForm(page, { key: '0:/mainEntity/0' }).enter(edits);
  expect(own.data.mainEntity[0].name).toBe('Cold?');
  expect(own.field('name').entries[0]).toMatchObject({ text: 'Hot?' });
  expect(own.field('name').entries[0].written).toBeUndefined();
});

test('values that are spread over two blocks cannot be moved', () => {
  const part = (recipeIngredient) =>
    script({
      '@context': 'https://schema.org',
      '@id': 'https://example.com/#r',
      '@type': 'Recipe',
      recipeIngredient,
    });
  expect(new OpenForm(part(['Salt', 'Leek'])).field('recipeIngredient').isMovable).toBe(true);
  expect(new OpenForm(part(['Salt']) + part(['Leek'])).field('recipeIngredient').isMovable).toBe(false);
});

test('after any moves, additions, changes and removals, the form and the copy have the list that an array would', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('up', 'up', 'add', 'type', 'remove'), fc.nat(9)), {
    maxLength: 8,
  });
  const path = 'recipeIngredient';
  await fc.assert(
    fc.property(steps, fc.boolean(), (actions, isNew) => {
      const list = ['Salt', 'Leek', 'Oil'];
      const markup = { '@type': 'Recipe', name: 'Soup', [path]: [...list] };
      const open = isNew ? new OpenForm('<h1>Soup</h1>', { markup }) : new OpenForm(markup);
      for (const [turn, [action, number]] of actions.entries()) {
        const [index, text] = [number % list.length, `Herb ${turn}`];
        if (action === 'add') {
          open.add(path, text);
          list.push(text);
        } else if (action === 'type') {
          open.type(path, index, text);
          list[index] = text;
        } else if (action === 'remove' && list.length > 1) {
          open.type(path, index, null);
          list.splice(index, 1);
        } else if (action === 'up' && index > 0) {
          up(open, path, index);
          list.splice(index - 1, 0, ...list.splice(index, 1));
        }
      }
      expect([open.data[path]].flat()).toEqual(list);
      expect(open.field(path).entries.map(({ text, written }) => written ?? text)).toEqual(list);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
