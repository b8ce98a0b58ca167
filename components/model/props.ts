import type { PageSession } from '../../lib/extension/views/page-session.ts';
import type { FormItem } from '../../lib/form/schema.ts';
import type { FormState } from '../form/use-form.ts';

export interface ModelHelpProps {
  session: PageSession;
  /** The page's URL. */
  source: string;
  isPrivate: boolean;
  /** The item as it stands, with what the user has entered and ticked. */
  root: FormItem;
  state: FormState;
}
