import { expect, test } from '../support/browser.ts';
import { jsonLines, runAmong } from '../support/cli.ts';

const PAGE = `<style>h3 { display: none }</style><h1>A</h1><h3>Hidden</h3><script>
  const block = Object.assign(document.createElement('script'), { type: 'application/ld+json' });
  block.text = '{"@context": "https://schema.org", "@type": "Thnig"}';
  document.head.append(block);
  JSON.stringify = () => 'spoilt';
</script>`;

test('--render reads the live DOM of an address and of a file', async ({ site }) => {
  site.routes['/'] = PAGE;
  const { stdout, stderr } = await runAmong({ 'a.html': PAGE }, [
    'check',
    site.origin,
    'a.html',
    `${site.origin}/gone`,
    '--render',
    '--format',
    'jsonl',
  ]);
  const faults = jsonLines(stdout).map(({ findings }) =>
    findings.filter(({ severity }) => severity !== 'advice').map(({ rule }) => rule),
  );
  expect(faults).toEqual([['unknown-type'], ['unknown-type']]);
  expect(stderr).toContain('/gone: the server answers 404\n');
});
