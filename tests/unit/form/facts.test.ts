import { expect, test } from 'vitest';
import { factSchema } from '../../../lib/form/fact-schema.ts';
import { factsIn, fillField, fillItem } from '../../../lib/form/facts.ts';
import { script } from '../../support/engine.ts';
import { OpenForm } from '../../support/form.ts';

const LOGO = 'https://example.com/logo.png';
const POLICY = 'offers.hasMerchantReturnPolicy';
const factOf = (open, kind) => factsIn(open.form.root).find(({ fact }) => fact.kind === kind);
const stored = ({ fact }) => factSchema.parse(JSON.parse(JSON.stringify(fact)));

test('an offer’s policy is a fact once it has no faults, and also fits an organisation', () => {
  const product = OpenForm.of('Product').set({
    name: 'Can',
    image: LOGO,
    'offers.price': '5',
    'offers.priceCurrency': 'EUR',
  });
  product.add(POLICY).set({ [`${POLICY}.applicableCountry`]: ['DE', 'AT'] });
  expect(factOf(product, 'returns')).toBeUndefined();
  product.set({ [`${POLICY}.returnPolicyCategory`]: 'https://schema.org/MerchantReturnNotPermitted' });
  const shop = OpenForm.of('Organization');
  shop.enter(fillField(shop.field('hasMerchantReturnPolicy'), stored(factOf(product, 'returns'))));
  expect(shop.data.hasMerchantReturnPolicy).toEqual(product.data.offers.hasMerchantReturnPolicy);
});

test('the organisation fills an employer, or only the gaps of another organisation', () => {
  const home = OpenForm.of('Organization').set({ name: 'Works', url: 'https://example.com/', logo: LOGO });
  expect(factOf(home, 'logo').fact.values).toEqual([{ path: [], value: LOGO }]);
  const fact = stored(factOf(home, 'organization'));
  const job = OpenForm.of('JobPosting');
  job.enter(fillField(job.field('hiringOrganization'), fact));
  expect(job.data.hiringOrganization).toEqual({
    '@type': 'Organization',
    name: 'Works',
    url: 'https://example.com/',
    logo: LOGO,
  });
  const branch = OpenForm.of('LocalBusiness').set({ name: 'Works North' });
  expect(branch.enter(fillItem(branch.form.root, fact)).data).toMatchObject({
    name: 'Works North',
    logo: LOGO,
  });
});

test('half a policy is no fact, even in a product that is far from a listing', () => {
  const product = OpenForm.of('Product')
    .add(POLICY)
    .set({ [`${POLICY}.applicableCountry`]: 'DE' });
  expect(factOf(product, 'returns')).toBeUndefined();
});

test('an employer and its logo are not taken for the site’s own', () => {
  const job = OpenForm.of('JobPosting').set({
    'hiringOrganization.name': 'Another',
    'hiringOrganization.logo': LOGO,
  });
  expect(factsIn(job.form.root).map(({ fact, isOwn }) => [fact.kind, isOwn])).toEqual([
    ['organization', false],
  ]);
});

test('an organisation’s @id is part of the fact, and never replaces one that the page has', () => {
  const id = 'https://example.com/#org';
  const home = OpenForm.of('Organization').set({ name: 'Works', '@id': id });
  expect(home.data).toMatchObject({ '@id': id, name: 'Works' });
  const fact = stored(factOf(home, 'organization'));
  const job = OpenForm.of('JobPosting');
  job.enter(fillField(job.field('hiringOrganization'), fact));
  expect(job.data.hiringOrganization).toEqual({ '@type': 'Organization', '@id': id, name: 'Works' });

  const named = new OpenForm({ '@type': 'Organization', '@id': '#mine', name: 'Mine' });
  expect([named.field('@id'), fillItem(named.form.root, fact)]).toEqual([undefined, []]);
  expect(named.set({ '@id': id }).form.markup).not.toContain(id);
});

test('a draft that takes the @id of one of the page’s items is still what is copied', () => {
  const other = { '@type': 'Person', '@id': 'https://example.com/#a', name: 'Ada', jobTitle: 'Keeper' };
  const open = OpenForm.of('Organization', script(other)).set({ '@id': other['@id'] });
  expect(open.data['@type']).toBe('Organization');
});
