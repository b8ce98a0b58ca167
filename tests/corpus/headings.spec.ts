import { expect, html, INERT, reportIn, runAxe, test } from '../support/browser.ts';
import { corpusJson, corpusPages, pageBytes, spread } from '../support/corpus.ts';

test('every example of ACT rule ffd0e9 gets its outcome', async ({ popupOn }) => {
  const examples = corpusJson('act/headings.json').filter(({ rule }) => rule === 'ffd0e9');
  expect(examples).toHaveLength(15);
  for (const example of examples) {
    const { findings, headings } = await reportIn(
      await popupOn(html(example.html, { 'content-security-policy': INERT })),
    );
    const outcome = findings.some(({ rule }) => rule === 'empty-heading')
      ? 'failed'
      : headings.some(({ hidden }) => !hidden)
        ? 'passed'
        : 'inapplicable';
    expect.soft(outcome, example.title).toBe(example.outcome);
  }
});

/** The headings of Chromium's accessibility tree, in order. */
async function browserOutline(session) {
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const inOrder = (node) =>
    node ? [node, ...(node.childIds ?? []).flatMap((id) => inOrder(byId.get(id)))] : [];
  return inOrder(nodes[0])
    .filter(({ ignored, role }) => !ignored && role?.value === 'heading')
    .map(({ name, properties }) => ({
      level: properties.find((property) => property.name === 'level').value.value,
      text: name?.value ?? '',
    }));
}

// Spacing and the letter case that CSS applies are presentation; icon-font glyphs say nothing.
const keyOf = ({ level, text }) => `${level} ${text.replace(/[\s\p{Co}\u200b\ufeff]/gu, '').toUpperCase()}`;

function lengthInCommon(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (const item of a)
    row = b.reduce(
      (next, other, index) =>
        next.concat(item === other ? row[index] + 1 : Math.max(next[index], row[index + 1])),
      [0],
    );
  return row.at(-1);
}

/** Pages where axe-core counts differently, and why. */
const EXPLAINED = {
  'wcxb--allbirds-com.html.gz': 'an empty heading has a v-text binding, which a script will fill',
};

test('on 110 real pages the outline is Chromium’s, and the findings are axe-core’s', async ({
  popupOn,
  extension,
  tab,
}) => {
  const session = await extension.context.newCDPSession(tab);
  const totals = { headings: 0, equal: 0 };
  const differences = {};
  for (const page of spread(corpusPages, 110)) {
    const route = html(pageBytes(page), {
      'content-type': `text/html; charset=${page.encoding}`,
      'content-security-policy': INERT,
    });
    const { headings, findings } = await reportIn(await popupOn(route, `/${page.file}`));
    const [ours, theirs] = [
      headings.filter(({ hidden, landmark }) => !hidden && landmark !== 'frame'),
      await browserOutline(session),
    ].map((outline) => outline.map(keyOf));
    totals.headings += Math.max(ours.length, theirs.length);
    totals.equal += lengthInCommon(ours, theirs);
    if (ours.join() !== theirs.join())
      console.log(page.file, {
        ours: ours.filter((key) => !theirs.includes(key)).slice(0, 3),
        theirs: theirs.filter((key) => !ours.includes(key)).slice(0, 3),
      });

    const violations = await runAxe(tab, {
      runOnly: ['heading-order', 'empty-heading'],
      iframes: false,
      preload: false,
    });
    const counts = [
      ['skipped-heading-level', 'heading-order'],
      ['empty-heading', 'empty-heading'],
    ].map(([rule, id]) => [
      findings.filter((finding) => finding.rule === rule).length,
      violations.filter((violation) => violation.startsWith(id)).length,
    ]);
    if (counts.some(([a, b]) => a !== b)) differences[page.file] = `${counts.join(' ')} ${violations}`;
  }
  console.log(totals);
  expect(totals.equal / totals.headings).toBeGreaterThanOrEqual(0.99);
  expect(Object.keys(differences), JSON.stringify(differences)).toEqual(Object.keys(EXPLAINED));
});
