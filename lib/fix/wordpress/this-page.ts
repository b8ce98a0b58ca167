import { phpString } from '../copy/php-string.ts';
import { phpComment, phpPattern } from './php-text.ts';

/** These never say which page it is, and some are secret. */
const INCIDENTAL = /^(?:utm_|preview|_)|clid$|nonce|token/;

/** PHP that sets `$this_page`. It leaves the host out, so that it also holds on a copy of the site. */
export function thisPage(pageUrl: string): string[] {
  const { pathname, searchParams } = new URL(pageUrl);
  const query = Object.fromEntries([...searchParams].filter(([name]) => !INCIDENTAL.test(name)));
  const id = query.p ?? query.page_id ?? '';
  // The number of a post outlasts a change of permalinks.
  if (/^[1-9]\d{0,14}$/.test(id))
    return [
      phpComment(`This page is post ${id}.`),
      `$this_page = did_action( 'wp' ) && is_singular() && ${id} === get_queried_object_id();`,
    ];
  const path = phpString(pathname.replace(/\/+$/, ''));
  const page = pathname.includes('%') ? `rawurldecode( ${path} )` : path;
  const wanted = Object.keys(query).length > 0 ? `array_intersect_key( ${phpPattern(query)}, $names )` : '[]';
  return [
    phpComment(`This page is ${pathname} on any host. Of a query, only what WordPress itself reads counts.`),
    `$path      = rtrim( rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] ?? '-' )[0] ), '/' );`,
    `$folder    = rtrim( (string) parse_url( get_option( 'home' ), PHP_URL_PATH ), '/' );`,
    `$names     = array_flip( $GLOBALS['wp']->public_query_vars ?? [] ) + [ 'lang' => 0 ];`,
    `$this_page = in_array( $path, [ ${page}, $folder . ${page} ], true )`,
    `\t&& array_intersect_key( wp_unslash( $_GET ), $names ) == ${wanted};`,
  ];
}
