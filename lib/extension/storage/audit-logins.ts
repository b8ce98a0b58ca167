// The first release stored an audit's URLs as they were typed, with any password.
import { isFailure, keyOf, type Task } from '../../audit/schema.ts';
import { separateLogins } from '../../audit/seed-logins.ts';
import { withoutLogin, withoutLoginsIn } from '../../util/login.ts';
import { type Audit, detailOf, type SavedStep, saveAudit, saveStep, stepsOf } from './audits.ts';
import { database } from './database.ts';

const clean = (task: Task): Task => ({ ...task, url: withoutLogin(task.url) });
const holdsLogin = ({ url }: Task): boolean => withoutLogin(url) !== url;

async function moveStep(audit: string, { row, ...step }: SavedStep): Promise<void> {
  const [from, to] = [keyOf(step.task), keyOf(clean(step.task))];
  const detail = row && (await detailOf(audit, from));
  // A browser refuses to fetch a URL with a login, so only a failure holds one.
  if (detail && isFailure(detail.result)) {
    const { source, error } = detail.result;
    Object.assign(detail.result, { source: withoutLogin(source), error: withoutLoginsIn(error) });
  }
  const opened = await database();
  // A list may have had the URL both with a login and without.
  if (from === to || !(await opened.getKey('auditRows', [audit, to])))
    await saveStep(audit, { ...step, task: clean(step.task), found: step.found.map(clean) }, detail ?? {});
  if (from !== to) for (const store of ['auditPages', 'auditRows']) await opened.delete(store, [audit, from]);
}

/** Erases the passwords, and nothing else. To resume, the user is asked for the login as in any audit. */
export async function withLoginsErased(audit: Audit): Promise<Audit> {
  if (!audit.plan.seeds.some(holdsLogin)) return audit;
  const { seeds, headers } = separateLogins(audit.plan.seeds);
  const erased = { ...audit, plan: { ...audit.plan, seeds, loginsFor: [...headers.keys()] } };
  try {
    for (const step of await stepsOf(audit.id))
      if ([step.task, ...step.found].some(holdsLogin)) await moveStep(audit.id, step);
    // Last, so that work that is cut short is done again.
    await saveAudit(erased);
    return erased;
  } catch {
    // With a full disk the audit must still open.
    return audit;
  }
}
