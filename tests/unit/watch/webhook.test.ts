import * as fc from 'fast-check';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { testEvent } from '../../../lib/watch/events.ts';
import { dueAt } from '../../../lib/watch/schedule.ts';
import { chatText, inert } from '../../../lib/watch/webhook/chat-text.ts';
import { deliver, EMPTY_OUTBOX, switchedOn, withEvents } from '../../../lib/watch/webhook/outbox.ts';
import { checkWebhookUrl, payloadFor, send } from '../../../lib/watch/webhook/send.ts';
import { newSecret, signedHeaders, signingKey } from '../../../lib/watch/webhook/signature.ts';
import { SECRET, startReceiver } from '../../support/receiver.ts';
import { productPage } from '../../support/shop.ts';
import { startSite } from '../../support/site.ts';
import { HOUR, watching } from '../../support/watch.ts';

const key = await signingKey(SECRET);

test('the specification’s library verifies any body, and no other id, time or secret', async () => {
  for (const text of await fc.sample(fc.string({ unit: 'binary' }), { seed: 1, numRuns: 30 })) {
    const [secret, body] = [newSecret(), JSON.stringify({ text })];
    const headers = await signedHeaders(await signingKey(secret), 'msg_1', body, Date.now());
    expect(new Webhook(secret).verify(body, headers)).toEqual({ text });
    for (const change of [
      { 'webhook-id': 'msg_2' },
      { 'webhook-timestamp': String(headers['webhook-timestamp'] - 1) },
    ])
      expect(() => new Webhook(secret).verify(body, { ...headers, ...change })).toThrow('signature');
    expect(() => new Webhook(SECRET).verify(body, headers)).toThrow('signature');
  }
});

test.each([
  ['correct horse battery staple!', 'the secret must be whsec_ and then base64'],
  ['whsec_c2hvcnQ=', 'the secret must hold at least 24 bytes'],
])('the secret %s is refused without being quoted', (secret, message) =>
  expect(signingKey(secret)).rejects.toThrow(new Error(message)),
);

test('only https will do, but for loopback', () => {
  for (const url of [
    'https://example.com/x',
    'http://localhost:3000/',
    'http://127.0.0.1/',
    'http://[::1]:80/',
  ])
    expect(() => checkWebhookUrl(url)).not.toThrow();
  for (const url of [
    'http://example.com/',
    'http://192.168.1.2/',
    'http://127.0.0.1.example.com/',
    'http://localhost@example.com/',
    'ftp://localhost/',
    'hook',
  ])
    expect(() => checkWebhookUrl(url)).toThrow('https');
});

test('a redirect is not followed, and a login in the URL is sent as authorization', async () => {
  using receiver = await startReceiver();
  using elsewhere = await startSite();
  receiver.answer = () => [307, { location: elsewhere.origin }];
  const url = receiver.url.replace('//', '//ann:pw@');
  expect(await send({ url, key }, testEvent(Date.now()))).toEqual({
    status: 307,
    failure: expect.stringContaining('redirects'),
  });
  expect(elsewhere.requests).toEqual([]);
  expect(receiver.attempts[0].headers.authorization).toBe(`Basic ${btoa('ann:pw')}`);
});

test('the payload is the same everywhere, but for the chats that would refuse it', () => {
  const fieldsFor = (url) => Object.keys(payloadFor(url, testEvent(0))).join(' ');
  expect(fieldsFor('https://hooks.slack.com/services/T/B/x')).toBe('type timestamp data text');
  expect(fieldsFor('https://discord.com/api/webhooks/1/x')).toBe(
    'type timestamp data text content allowed_mentions',
  );
  expect(fieldsFor(`https://chat.example.com/hooks/${'a1'.repeat(13)}`)).toBe('event timestamp data text');
  expect(fieldsFor('https://chat.googleapis.com/v1/spaces/x/messages')).toBe('text');
});

/** What Slack, Discord, Teams or Mattermost would act on. */
const LIVE = /[<>@#*_~`[\]|\\$\n\r\u2028\u202e]|&\S+;|:\S+:|\/\/|\w\.\w/;
const ATTACKS = [
  '@here',
  '@everyone',
  '@channel',
  '<!channel>',
  '<@U1>',
  '<@&1>',
  '<#C1>',
  '<at>Ann</at>',
  '~town-square',
  '<https://evil.example|click>',
  '[click](https://evil.example)',
  '![x](//evil.example/x.png)',
  'www.evil.example',
  'ann@evil.example',
  '*b*',
  '_i_',
  '~~s~~',
  '||spoiler||',
  '```',
  ':tada:',
  '&#64;here',
  '&lt;!here&gt;',
  '$x$',
  '\n# Heading',
  '\u202e',
  '@\u200bhere',
];

test('page text stays text in a chat, in any combination', async () => {
  for (const attack of ATTACKS) expect(attack).toMatch(LIVE);
  const mixed = fc.array(
    fc.oneof(fc.constantFrom(...ATTACKS), fc.string({ unit: 'binary-ascii', maxLength: 3 })),
  );
  await fc.assert(
    fc.property(mixed, (parts) => !LIVE.test(inert(parts.join('')))),
    { seed: 1, numRuns: 2000 },
  );
  expect(inert('Q&A: nuts & bolts (12 in). Café!')).toBe('Q＆A: nuts & bolts (12 in). Café!');
});

test('an alert’s text is one line whose only link is the page', async () => {
  const path = '/@here/*a*/_b_/my_page(1)';
  const watcher = await watching({ [path]: productPage() });
  const [event] = await watcher.pass({ [path]: productPage({ price: '<!channel> @here evil.example' }) });
  expect(event.data.summary).toContain('<!channel> @here');
  const [, words, url] = /^(.*) (\S+)$/.exec(chatText(event));
  expect(words).not.toMatch(LIVE);
  expect(words).toContain('channel');
  expect(url).toBe('https://shop.example/%40here/%2Aa%2A/%5Fb%5F/my_page%281%29');
});

function courierOf(answer, amount = 2) {
  const courier = {
    time: 0,
    sent: [],
    outbox: withEvents(
      EMPTY_OUTBOX,
      Array.from({ length: amount }, (_, index) => ({ ...testEvent(0), id: `msg_${index}` })),
    ),
    answer,
    run: () =>
      deliver({
        read: () => courier.outbox,
        update: (change) => {
          courier.outbox = change(courier.outbox);
        },
        now: () => courier.time,
        sleep: async (pause) => {
          courier.time += pause;
        },
        async send({ id }) {
          courier.sent.push([id, courier.time]);
          return courier.answer;
        },
      }),
  };
  return courier;
}

test('an event is retried ever later under its id, five failures switch off, and switching on sends what waited', async () => {
  const courier = courierOf({ status: 500, failure: 'it answers 500' });
  for (; courier.time < 24 * HOUR; courier.time += 60_000) await courier.run();
  expect(courier.sent.map(([id, time]) => [id, Math.round(time / 60_000)])).toEqual(
    [0, 0, 5, 35, 155].map((minutes) => ['msg_0', minutes]),
  );
  expect(courier.outbox.offBecause).toBe('5 deliveries in a row failed (it answers 500)');
  Object.assign(courier, { answer: { status: 200 }, sent: [], outbox: switchedOn(courier.outbox) });
  expect(await courier.run()).toMatchObject({ waiting: [], failures: 0, log: { length: 7 } });
  expect(courier.sent.map(([id]) => id)).toEqual(['msg_0', 'msg_1']);
});

test('a 410 switches off at once, and Retry-After sets the pause', async () => {
  expect(await courierOf({ status: 410, failure: 'it answers 410' }).run()).toMatchObject({
    offBecause: expect.stringContaining('410'),
    waiting: { length: 2 },
    log: { length: 1 },
  });
  using receiver = await startReceiver();
  receiver.answer = () => [429, { 'retry-after': '90' }];
  const limited = await send({ url: receiver.url, key }, testEvent(Date.now()));
  expect(await courierOf(limited).run()).toMatchObject({ retryAt: 90_000, failures: 1 });
});

test('the outbox and its log are bounded', async () => {
  const courier = courierOf({ status: 200 }, 520);
  expect(courier.outbox).toMatchObject({ waiting: { length: 500 }, overflow: 20 });
  expect((await courier.run()).log).toHaveLength(50);
});

test.each([
  ['new', {}, 0],
  ['checked', { checkedAt: 10 * HOUR }, 34 * HOUR],
  ['interrupted', { checkedAt: 10 * HOUR, running: { since: 11 * HOUR } }, 0],
  ['checked before the clock was put back', { checkedAt: 900 * HOUR }, 0],
  ['postponed', { notBefore: 13 * HOUR }, 13 * HOUR],
  ['postponed and asked for', { notBefore: 13 * HOUR, isAsked: true }, 0],
  ['paused', { isPaused: true, isAsked: true }, undefined],
])('the due time of a daily watch that is %s', (_, watch, time) =>
  expect(dueAt({ interval: 'daily', ...watch }, 12 * HOUR)).toBe(time),
);
