import type { ComponentChildren, JSX } from 'preact';
import { isWebUrl } from '../../lib/page/address.ts';

/** Anything but an http(s) address stays text. */
export function ExternalLink({ href, children }: { href: string; children: ComponentChildren }): JSX.Element {
  if (!isWebUrl(href)) return <span>{children}</span>;
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
