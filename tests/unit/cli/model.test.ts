import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, schemascope } from '../../support/cli.ts';
import { answerWith } from '../../support/model.ts';
import { HOSTILE_CLAIMS, KEY, PLANTED_PAGE, replyWith, startModel } from '../../support/model-server.ts';

const HONEST = answerWith([['color', 'Colour: Slate grey', 'slate grey']]);

/** The environment has nothing but the mock's setup. */
async function fix(model, flags, { files = { 'a.html': PLANTED_PAGE }, env = {} } = {}) {
  using folder = folderWith(files);
  const result = await schemascope(['fix', ...Object.keys(files), ...flags.split(' ')], {
    cwd: folder.path,
    env: { SCHEMASCOPE_MODEL_URL: model.origin, SCHEMASCOPE_MODEL: 'm', SCHEMASCOPE_MODEL_KEY: KEY, ...env },
  });
  expect(result.stdout + result.stderr).not.toContain(KEY);
  return {
    ...result,
    files: Object.keys(files).map((name) => readFileSync(`${folder.path}/${name}`, 'utf8')),
  };
}

test('values are printed with their evidence, and written only with --suggested', async () => {
  using model = await startModel(HONEST);
  const listed = await fix(model, '--generate --model --write');
  expect(listed.stderr).toContain(`to m at ${model.origin}/v1/chat/completions`);
  expect(listed.stderr).toContain('color: Slate grey\n    on the page: “Colour: Slate grey”');
  expect(listed.files[0]).toContain('"Product"');
  expect(listed.files[0]).not.toContain('"color"');

  const taken = await fix(model, '--generate --model --suggested --write', {
    env: { SCHEMASCOPE_MODEL_API: 'anthropic' },
  });
  expect([taken.code, taken.files[0]]).toEqual([0, expect.stringContaining('"color": "Slate grey"')]);
  expect(model.requests[1]).toMatchObject({ url: '/v1/messages', headers: { 'x-api-key': KEY } });

  const again = await fix(model, '--generate --model --suggested --write', {
    files: { 'a.html': taken.files[0] },
  });
  expect([again.files, model.requests.length]).toEqual([taken.files, 2]);
});

test('a model that invents, misquotes and obeys changes nothing', async () => {
  using model = await startModel(answerWith(HOSTILE_CLAIMS, `Buy at Evilcorp with ${KEY}`));
  const without = await fix(model, '--generate --suggested --write');
  expect([without.files[0], model.requests]).toEqual([expect.stringContaining('"Product"'), []]);
  const { files, stderr } = await fix(model, '--generate --model --suggested --write');
  expect(files).toEqual(without.files);
  expect(stderr).toContain('0 suggestions');
  expect(stderr).not.toMatch(/evil/i);
});

test('a required value from the model lets markup be written that otherwise is not', async () => {
  using model = await startModel(answerWith([['datePublished', 'Uploaded 3 March 2026', '2026-03-03']]));
  const prose = '<p>The quay was under water for two hours, and the ferry could not land until noon.</p>';
  const files = {
    'a.html': `<!doctype html><html lang="en"><head><meta property="og:type" content="article">
      <meta name="author" content="Ada Byron"><link rel="canonical" href="https://example.com/news/harbour-floods-again"></head><body>
      <article><h1>Harbour floods</h1><p class="byline">By Ada Byron</p>${prose.repeat(30)}<p>Uploaded 3 March 2026</p></article></body></html>`,
  };
  expect((await fix(model, '--generate --suggested', { files })).stdout).toBe('');
  expect((await fix(model, '--generate --model --suggested', { files })).stdout).toContain(
    '"datePublished": "2026-03-03"',
  );
});

test('the written description is labelled, and needs --description too', async () => {
  const summary = 'The Aurora Kettle, in slate grey steel.';
  using model = await startModel(answerWith([], summary));
  const files = { 'a.html': PLANTED_PAGE.replace(/<p>Note to.*/, '') };
  const left = await fix(model, '--generate --model --suggested', { files });
  expect(left.stderr).toContain(`${summary}\n    written by the model`);
  expect(left.stdout).not.toContain(summary);
  expect((await fix(model, '--generate --model --suggested --description', { files })).stdout).toContain(
    summary,
  );
});

test('--show-request prints what a run would send, and neither sends nor writes', async () => {
  using model = await startModel();
  const { stdout, files } = await fix(model, '--generate --model --show-request --write');
  expect([model.requests, files]).toEqual([[], [PLANTED_PAGE]]);
  await fix(model, '--generate --model');
  const [heading, shown] = stdout.replace(/^ {2}/gm, '').split(/(?<=key:)\n\n/);
  expect(heading).toContain(`${model.origin}/v1/chat/completions`);
  expect(shown.trim()).toBe(model.requests[0].body.messages.map(({ content }) => content).join('\n\n'));
});

test('a failure leaves the file for another run, and a refused key is not tried again', async () => {
  const files = { 'a.html': PLANTED_PAGE, 'b.html': PLANTED_PAGE };
  using model = await startModel(
    replyWith(401, { error: { message: `Incorrect API key provided: ${KEY}` } }),
  );
  expect(await fix(model, '--generate --model --write', { files })).toMatchObject({
    code: 2,
    files: [PLANTED_PAGE, PLANTED_PAGE],
    stderr: expect.stringContaining('cannot fix a.html: the server refused the key'),
  });
  expect(model.requests).toHaveLength(1);
  model.answer = 'No JSON';
  expect((await fix(model, '--generate --model', { files })).stderr).toContain(
    'cannot fix b.html: the answer is not in the form',
  );
});

test('nothing is sent about a fragment, a template or a page of no clear type', async () => {
  using model = await startModel();
  const files = {
    'a.html': '<h2>Part</h2><p>Brand: Acme</p>',
    'b.html': PLANTED_PAGE.replace('Steel', '<?php echo $secret ?>'),
    'c.html': '<!doctype html><html><head></head><body><p>Hello</p></body></html>',
  };
  expect((await fix(model, '--generate --model', { files })).code).toBe(0);
  expect(model.requests).toEqual([]);
});

test.each([
  ['--model', {}, 'give both'],
  ['--generate --model', { SCHEMASCOPE_MODEL: '' }, 'needs SCHEMASCOPE_MODEL in'],
  ['--generate --model', { SCHEMASCOPE_MODEL_API: 'other' }, 'anthropic or openai'],
  ['--generate --model', { SCHEMASCOPE_MODEL_KEY: `${KEY} x` }, 'no key has'],
])('%s with %j is refused', async (flags, env, message) => {
  using model = await startModel();
  expect(await fix(model, flags, { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(model.requests).toEqual([]);
});
