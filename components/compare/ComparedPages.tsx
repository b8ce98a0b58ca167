import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { originsOfSites } from '../../lib/audit/scope.ts';
import { readTypedUrl } from '../../lib/audit/url-list.ts';
import type { Profile } from '../../lib/compare/profile.ts';
import { requestAccessTo } from '../../lib/extension/shared/access.ts';
import { addCompared, type Compared, updateComparison } from '../../lib/extension/storage/comparison.ts';
import { plainHeadlineOf } from '../../lib/presentation/headline.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { causeOf, clip } from '../../lib/util/words.ts';
import type { PageProps } from '../report/page-props.ts';
import { Button, Failure, Section } from '../ui/controls.tsx';
import { useAction } from '../ui/use-async.ts';

export type CheckedPage = PageProps & Pick<Compared, 'url' | 'isMine'> & { profile: Profile };

async function addByUrl(typed: string, id: string | undefined): Promise<void> {
  const withLogin = readTypedUrl(typed);
  if (!withLogin) throw new Error(`“${withoutLogin(typed)}” is not a URL.`);
  const url = withoutLogin(withLogin);
  if (!(await requestAccessTo(originsOfSites([url]))))
    throw new Error(
      'Access to that site was not granted. You can still open the page and choose “Add to comparison” in the popup.',
    );
  const snapshot = await (await import('../../lib/extension/views/fetch-page.ts'))
    .fetchPage(withLogin)
    .catch((error: unknown) => Promise.reject(new Error(`${url} was not added: ${causeOf(error)}.`)));
  await addCompared(url, JSON.stringify(snapshot), id);
}

interface Props {
  id: string | undefined;
  pages: readonly CheckedPage[];
  onOpen(page: PageProps): void;
  onChange(): void;
}

export function ComparedPages({ id, pages, onOpen, onChange }: Props): JSX.Element {
  const [isAdding, setAdding] = useState(false);
  const { error, attempt } = useAction();
  const change = (edit: (stored: Compared[]) => Compared[]): Promise<void> =>
    attempt(() => updateComparison(id, (stored) => ({ pages: edit(stored.pages) }))).then(onChange);
  const add = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    if (isAdding) return;
    setAdding(true);
    await attempt(() => addByUrl(String(new FormData(form).get('url')), id).then(() => form.reset()));
    setAdding(false);
    onChange();
  };
  return (
    <Section title="Pages" aside={pages.length > 1 && <span class="muted">Pick the one that is yours</span>}>
      <ul class="rows">
        {pages.map(({ url, isMine, report, session }) => (
          <li key={url} class="row tight">
            <label class="checkbox role">
              <input
                type="radio"
                name="mine"
                checked={isMine}
                aria-label={`${isMine ? 'Mine' : 'Competitor'}: ${url}`}
                onChange={() =>
                  change((stored) => stored.map((page) => ({ ...page, isMine: page.url === url })))
                }
              />
              <span class={isMine ? 'strong' : 'muted'}>{isMine ? 'Mine' : 'Competitor'}</span>
            </label>
            <span class="grow wide">
              <Button kind="link" onClick={() => onOpen({ report, session })}>
                {clip(url, 110)}
              </Button>
            </span>
            <span class="muted">
              {report.page?.isShell
                ? 'An empty shell: add it from the popup instead'
                : plainHeadlineOf(report)}
            </span>
            <Button
              label={`Remove ${url}`}
              onClick={() => change((stored) => stored.filter((page) => page.url !== url))}
            >
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <form class="row padded" onSubmit={add}>
        <input
          class="field grow"
          name="url"
          aria-label="URL of a page"
          placeholder="Add a page by its URL, or with “Add to comparison” in the popup"
          required
        />
        <button type="submit" class="button" aria-busy={isAdding}>
          {isAdding ? 'Adding…' : 'Add page'}
        </button>
      </form>
      <Failure message={error} />
    </Section>
  );
}
