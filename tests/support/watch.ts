import { DEFAULT_TRIGGERS } from '../../lib/watch/events.ts';
import { runPass } from '../../lib/watch/pass.ts';
import { EMPTY_STATE, parseState, stateText } from '../../lib/watch/state.ts';
import { NOW } from './engine.ts';
import { reply, SITE } from './fake-web.ts';

export const HOUR = 3_600_000;

/** Watches a web that exists only as `routes`, an hour a pass. The state goes through its text each time. */
export function watcherOf(routes, { seeds, text = stateText(EMPTY_STATE), ...always } = {}) {
  let time = NOW.getTime();
  const tasks = (seeds ?? Object.keys(routes).map((path) => ['page', path])).map(([kind, path]) => ({
    kind,
    url: SITE + path,
  }));
  const watcher = {
    routes,
    result: undefined,
    page: (path) => watcher.result.pages.find(({ url }) => url === SITE + path),
    text: () => text,
    size: () => text.length,
    /** Sets these routes, makes a pass and returns its events. */
    async pass(changes = {}, { after = HOUR, rules, settings, triggers, ...options } = {}) {
      Object.assign(routes, changes);
      time += after;
      const { memory, pages } = parseState(text);
      watcher.result = await runPass({
        plan: { seeds: tasks, cap: 1000, ignoresRobots: false },
        memory,
        pages,
        inspect: { now: new Date(time), rules, settings },
        release: '1.0.0',
        keepsHistory: false,
        signal: new AbortController().signal,
        backOff: 0,
        async fetch(url) {
          const route = routes[url.replace(SITE, '')] ?? reply(404);
          return (typeof route === 'function' ? route : reply(200, { 'content-type': 'text/html' }, route))();
        },
        ...always,
        triggers: { ...DEFAULT_TRIGGERS, ...always.triggers, ...triggers },
        ...options,
      });
      text = stateText({ ...EMPTY_STATE, memory: watcher.result.memory, pages: watcher.result.pages });
      return watcher.result.events;
    },
    types: async (...given) => (await watcher.pass(...given)).map(({ type }) => type),
  };
  return watcher;
}

/** A watcher that has its baseline. */
export async function watching(routes, options) {
  const watcher = watcherOf(routes, options);
  const events = await watcher.pass();
  if (events.length > 0) throw new Error('The first pass raised an alert.');
  return watcher;
}
