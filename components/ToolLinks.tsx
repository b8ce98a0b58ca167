import type { JSX } from 'preact';
import { openOptions, openWorkbench } from '../lib/extension/views/open.ts';
import { Button } from './ui/controls.tsx';
import { Menu } from './ui/Menu.tsx';

const TOOLS = [
  ['Site audit', () => openWorkbench('audit')],
  ['Watching', () => openWorkbench('watch')],
  ['Compare', () => openWorkbench('compare')],
  ['History', () => openWorkbench('history')],
  ['Options', openOptions],
  ['Help', () => openWorkbench('help')],
] as const;

/** What needs no page. Beside a page's own actions, one line has room for only the first. */
export function ToolLinks({ isFolded }: { isFolded?: boolean }): JSX.Element {
  const [first, ...others] = TOOLS.map(([name, open]) => (
    <Button key={name} kind="link" onClick={open}>
      {name}
    </Button>
  ));
  return (
    <nav class="tools" aria-label="Tools">
      {first}
      {isFolded ? <Menu label="More">{others}</Menu> : others}
    </nav>
  );
}
