import { unique } from '../../util/collections.ts';
import { collapseSpace } from '../../util/words.ts';
import { COMMENT_NODE, isElement, ownChildren, type PageElement, type PageNode, walk } from '../dom.ts';
import type { FoundBlock } from '../scripts.ts';
import { MARKS } from './marks.ts';
import { nextElement, type Regions } from './regions.ts';
import type { ScriptTraces, Traces } from './schema.ts';

const MOST_COMMENTS = 300;
const LONGEST = 160;
const ASSETS = 'link[rel="stylesheet"][href*="/plugins/"], script[src*="/plugins/"]';
const ANY_MARK = MARKS.join();

const shorten = (text: string | null): string => collapseSpace((text ?? '').slice(0, 400)).slice(0, LONGEST);
const declaredIn = (code: string): string[] => code.match(/(?<=\bvar )\w{4,40}(?= = \{")/g) ?? [];
const isGenerator = (element: PageElement): boolean => element.matches('meta[name="generator" i]');

/** The comments on the way to the scripts, and where each script stands among them. The rest of the page is skipped. */
function readComments(
  regions: Regions,
  scripts: readonly PageElement[],
): { comments: string[]; places: Map<PageNode, Pick<ScriptTraces, 'comments' | 'followsComment'>> } {
  const onTheWay = new Set<PageNode>();
  for (const start of [...scripts, ...regions.all('head')])
    for (let node: PageNode | null = start; node && !onTheWay.has(node); node = node.parentNode)
      onTheWay.add(node);
  const comments: string[] = [];
  const places: ReturnType<typeof readComments>['places'] = new Map();
  let followsComment = false;
  walk(regions.view.document, true, ownChildren, (node) => {
    if (node.nodeType === COMMENT_NODE) {
      const text = shorten(node.nodeValue);
      // Markup that is commented out names what is no longer there.
      followsComment = comments.length < MOST_COMMENTS && /[a-z]{3}/i.test(text) && !text.includes('<');
      if (followsComment) comments.push(text);
    } else if (isElement(node)) {
      if (onTheWay.has(node)) places.set(node, { comments: comments.length, followsComment });
      followsComment = false;
    }
    return onTheWay.has(node) || undefined;
  });
  return { comments, places };
}

/** What the software behind a page leaves in it. */
export function readTraces(regions: Regions, blocks: readonly FoundBlock[]): Traces {
  const scripts = blocks.filter(({ source }) => source.format === 'json-ld').map(({ element }) => element);
  const marked = regions.all(ANY_MARK);
  const marks = MARKS.filter((mark) => marked.some((element) => element.matches(mark)));
  const isMarked = new Set<PageNode>(marked);
  const marksOn = (node: PageNode | undefined): string[] =>
    node && isMarked.has(node) && isElement(node) ? marks.filter((mark) => node.matches(mark)) : [];
  const marksAround = (script: PageElement): string[] => {
    const found: string[] = [];
    for (let node = script.parentNode; node; node = node.parentNode) found.push(...marksOn(node));
    return unique(found);
  };
  const { comments, places } = readComments(regions, scripts);
  return {
    generators: regions
      .all('meta[name="generator" i]')
      .slice(0, 20)
      .map((meta) => shorten(meta.getAttribute('content'))),
    plugins: unique(
      regions
        .all(ASSETS)
        .flatMap(
          (asset) =>
            /\/plugins\/([\w-]{1,60})\//.exec(
              asset.getAttribute('src') ?? asset.getAttribute('href') ?? '',
            )?.[1] ?? [],
        ),
    ).slice(0, 100),
    marks,
    comments,
    variables: unique(
      regions
        .all('head script:not([src])')
        .slice(0, 50)
        .flatMap((script) => declaredIn(script.firstChild?.nodeValue?.slice(0, 20_000) ?? '')),
    ).slice(0, 50),
    scripts: scripts.map((script) => {
      const next = nextElement(script);
      return {
        isNamed: script.matches('[class], [id]'),
        comments: 0,
        followsComment: false,
        ...places.get(script),
        inside: marksAround(script),
        before: marksOn(next),
        generatorAfter: next && isGenerator(next) ? shorten(next.getAttribute('content')) : undefined,
      };
    }),
  };
}
