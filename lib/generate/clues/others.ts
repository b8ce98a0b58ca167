import { isStepTitle } from '../../page/titles.ts';
import { meta } from '../../stated/stated.ts';
import { count, quote } from '../../util/words.ts';
import { isDated } from './line-kinds.ts';
import type { Scene } from './scene.ts';

const HOW_TO = /^(?:how to|wie man|anleitung|comment|cómo|como|come|hoe)\b/i;
const MEDICAL_SECTION =
  /^(?:sympt[oô]m|síntomas|sintom|causes|ursachen|causas|diagn[oó]s|treatment|behandlung|traitement|tratam|risk factors|prevention|complications)/i;
/** An engine has symptoms and causes too. */
const MEDICINE = /doctor|patient|physician|arzt|ärzt|médec|m[eé]dic|paciente/i;
const HOURS = /\d(?::\d\d| ?[ap]\.?m\.?| uhr|h\d*) ?(?:[-–]|to|bis|à) ?\d\d?(?:[:.h]\d\d| ?[ap]\.?m| uhr)/i;
const VIEWS =
  /\d[km]? (?:views|plays|aufrufe|vues|visualizaciones|visualizações|просмотр\p{L}*)(?!\p{L})|回視聴|次播放/iu;
const CALLED_VIDEO = /^(?:v[ií]d[eé]o|watch|видео) ?[:|.–-]|[(|–-] ?v[ií]d[eé]o\)?$/i;
/** An advertisement for a job says that it is open to every gender. */
const ANY_GENDER = /\((?:[mwfdx] ?[/|] ?){2}[mwfdx]\)|\(all genders\)|\b(?:H\/F|F\/H)\b|\(m\/[vwf]\)/i;

function addQuestions({ page, title, isName, publication, add }: Scene, titles: readonly string[]): void {
  const { facts } = page;
  add(
    facts.questions.length >= 3,
    'FAQPage',
    // Many articles have questions for headings.
    facts.questions.length * 2 > titles.length && isName && !publication ? 4 : 2,
    `It answers ${count(facts.questions.length, 'question')}`,
  );
  add(
    /\bfaqs?\b|frequently asked|häufige fragen|preguntas frecuentes/i.test(title),
    'FAQPage',
    4,
    `Its title is ${quote(title)}`,
  );
}

function addSteps({ page: { facts }, title, add }: Scene, titles: readonly string[]): void {
  add(
    HOW_TO.test(title) && facts.steps.length > 1,
    'HowTo',
    4,
    `Its title is ${quote(title)}, and it lists steps`,
  );
  add(titles.filter(isStepTitle).length > 2, 'HowTo', 3, 'Its headings are numbered steps');
}

export function addOthers(scene: Scene): void {
  const { page, title, isName, byTitle, proseLength, isHome, isSigned, publication, add } = scene;
  const { facts } = page;
  const titles = (page.headings ?? []).map(({ text }) => text);
  add(isHome, 'WebSite', 6, 'It is the site’s home page');
  add(
    isHome && facts.contact.address && facts.contact.telephone,
    'LocalBusiness',
    7,
    'The home page gives an address and a telephone number',
  );
  add(facts.hasCalendarLink, 'Event', 4, 'It offers a calendar entry');
  add(
    byTitle.some(isDated) && byTitle.some((line) => HOURS.test(line)),
    'Event',
    3,
    'It gives a day and hours beside its title',
  );
  add(facts.video && proseLength < 1000, 'VideoObject', 2, 'It has a video and little text');
  add(
    meta(page, 'twitter:card')?.value === 'player' &&
      meta(page, 'og:video', 'og:video:url') &&
      proseLength < 1000,
    'VideoObject',
    2,
    'It is shared as a player',
  );
  add(
    proseLength < 1000 &&
      (CALLED_VIDEO.test(title) || (facts.video && byTitle.some((line) => VIEWS.test(line)))),
    'VideoObject',
    2,
    'It is called a video, or counts its views',
  );
  add(ANY_GENDER.test(title), 'JobPosting', 5, `Its title is ${quote(title)}`);
  add(/\(@\w+\)/.test(facts.titles[0] ?? ''), 'ProfilePage', 3, 'Its title names an account');
  const isPost = isSigned || publication;
  // A post that answers questions or lists steps is still a post.
  if (isName || !isPost) addQuestions(scene, titles);
  if (!isPost) addSteps(scene, titles);
  add(
    titles.filter((text) => MEDICAL_SECTION.test(text)).length > 2 && MEDICINE.test(facts.text),
    'MedicalWebPage',
    9,
    'Its headings cover symptoms, causes or treatment',
  );
}
