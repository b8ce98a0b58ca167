import type { Hook } from '../../emitters/emitter.ts';
import { phpString } from '../copy/php-string.ts';
import { HELPERS, WALK } from './helpers.ts';
import { TOP_LEVEL } from './patterns.ts';
import { phpComment, phpPattern } from './php-text.ts';
import { type Step, sentenceOf } from './step.ts';
import { thisPage } from './this-page.ts';

/** Emitters and their guests add to the data at up to 99. */
const PRIORITY = 1000;
const TOP = phpPattern(TOP_LEVEL);

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `\t${line}`);
const paragraphs = (groups: readonly string[][]): string[] =>
  groups.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));

function linesOf(step: Step): string[] {
  const [first, ...others] = step.conditions;
  return [
    phpComment(sentenceOf(step)),
    `if ( ${step.item ? '$this_page && ' : ''}${first}`,
    `\t&& ${others.join(' && ')} ) {`,
    ...indented(step.statements),
    '}',
  ];
}

/** How the hook's data is checked, walked and handed back. Encoding fails for data that holds itself. */
function ending({ shape }: Hook): string[] {
  const untouchedIf = (test: string): string[] => [`if ( ${test} ) {`, '\treturn $data;', '}'];
  if (shape === 'json')
    return [
      '$items = is_string( $data ) ? json_decode( $data, false, 512, JSON_BIGINT_AS_STRING ) : null;',
      ...untouchedIf('! is_array( $items ) && ! is_object( $items )'),
      `$fixed = $walk( $items, ${TOP} );`,
      ...untouchedIf('$fixed === $items'),
      `return $fixed === $remove ? '' : json_encode( $fixed, JSON_HEX_TAG | JSON_PRESERVE_ZERO_FRACTION | JSON_THROW_ON_ERROR );`,
    ];
  const isExpected = shape === 'object' ? 'is_object( $data )' : 'is_array( $data )';
  return [
    ...untouchedIf(`! ${isExpected} || ! json_encode( $data, JSON_INVALID_UTF8_IGNORE )`),
    `$fixed = $walk( $data, ${TOP}${shape === 'list' || shape === 'keyed' ? ', true' : ''} );`,
    `return $fixed === $remove ? ${shape === 'object' ? '$data' : '[]'} : $fixed;`,
  ];
}

/** WP Recipe Maker keeps the result of whichever request came first, which may not be for this page. */
const withoutCache = ({ filter }: Hook): string[] =>
  filter === 'wprm_recipe_metadata'
    ? [
        '// The plugin’s cache would not tell one page from another.',
        `add_filter( 'wprm_recipe_metadata_cache_enabled', '__return_false', ${PRIORITY} );`,
      ]
    : [];

function filterFor(hook: Hook, steps: readonly Step[], pageUrl: string | null): string[] {
  // This page's own values win over rules.
  const rank = ({ item, isRename }: Step): number => (isRename ? 2 : item ? 0 : 1);
  const code = steps.flatMap(({ conditions }) => conditions).join('\n');
  const helpers = Object.entries(HELPERS).filter(([name]) => code.includes(`${name}(`));
  const page = pageUrl && steps.some(({ item }) => item) ? thisPage(pageUrl) : [];
  const shared = [
    '$remove',
    ...(page.length > 0 ? ['$this_page'] : []),
    ...(code.includes('$copies[') ? ['&$copies'] : []),
    ...helpers.map(([name]) => `&${name}`),
  ];
  const body = paragraphs([
    page,
    [
      '$remove = new \\stdClass();',
      '// The fixes. $was is the item before them, and its "offers of" is the item that has it under "offers".',
      `$fix = function ( $value, $was ) use ( ${shared.join(', ')} ) {`,
      ...indented([...steps.toSorted((a, b) => rank(a) - rank(b)).flatMap(linesOf), 'return $value;']),
      '};',
    ],
    ['// Nothing below needs editing.'],
    ...helpers.map(([, php]) => php.split('\n')),
    WALK.split('\n'),
    ending(hook),
  ]);
  return [
    ...(hook.caveat ? [phpComment(hook.caveat)] : []),
    ...(page.length > 0 ? withoutCache(hook) : []),
    `add_filter( ${phpString(hook.filter)}, function ( $data = null ) {`,
    ...indented(['try {', ...indented(body), '} catch ( \\Throwable $error ) {', '\treturn $data;', '}']),
    `}, ${PRIORITY} );`,
  ];
}

/** The whole file, with one filter for each hook. */
export function snippet(steps: ReadonlyMap<Hook, readonly Step[]>, pageUrl: string | null): string {
  const filters = Array.from(steps, ([hook, ofHook]) => filterFor(hook, ofHook, pageUrl));
  const heading = '// Fixes to structured data, from Schemascope. Needs PHP 7.4 or later.';
  return ['<?php', heading, ...paragraphs(filters), ''].join('\n');
}
