import { parseTree } from '../../syntax/tree.ts';
import { literalOf, type Notation, survivesAsLiteral } from './literal.ts';
import { phpString } from './php-string.ts';

const PHP: Notation = {
  step: '\t',
  text: phpString,
  key: (name) => `${phpString(name)} => `,
  // Without the cast, an empty object or one with the keys 0, 1, … would be encoded as a list.
  brackets: (node) => [
    node.kind === 'object' && node.children.every(({ key }) => /^\d+$/.test(String(key)))
      ? '(object) ['
      : '[',
    ']',
  ],
};

function statementsFor(json: string): string {
  const root = parseTree(json);
  const encoded = survivesAsLiteral(root)
    ? `\t$data = ${literalOf(root, PHP, '\t')};\n\t$json = wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );`
    : `\t// Kept as text: a PHP array would change a long number or a repeated key.\n\t$json = ${phpString(json.trim())};`;
  return `${encoded}\n\techo '<script type="application/ld+json">' . $json . "</script>\\n";`;
}

export function wordPressPhp(blocks: readonly string[]): string {
  return `<?php\n// This prints on every page. Add a check such as is_page() to limit it to one.\nadd_action( 'wp_head', function () {\n${blocks.map(statementsFor).join('\n\n')}\n} );\n`;
}
