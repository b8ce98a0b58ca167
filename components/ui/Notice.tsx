import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './Icon.tsx';

interface Props {
  icon: IconName;
  title: string;
  /** Shown only after a moment, so that it does not flash before a quick result. */
  isFleeting?: boolean;
  children?: ComponentChildren;
}

export function Notice({ icon, title, isFleeting, children }: Props): JSX.Element {
  return (
    <div class={isFleeting ? 'notice fleeting' : 'notice'} role="status">
      <Icon name={icon} />
      <p class="notice-title">{title}</p>
      {children}
    </div>
  );
}
