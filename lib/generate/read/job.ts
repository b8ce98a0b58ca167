import { amountsIn } from '../../stated/amounts.ts';
import type { FigureLine } from '../../stated/figure-lines.ts';
import { refine, type Stated, stated } from '../../stated/stated.ts';
import type { NewValue } from '../../syntax/edit.ts';
import { unique } from '../../util/collections.ts';
import { plainCharacters } from '../../values/locale.ts';
import type { Fields } from '../details.ts';
import { datesIn } from './dates.ts';
import { asName, fieldLabel, label, labelled } from './labels.ts';
import type { Line } from './lines.ts';
import { currenciesOf } from './money.ts';
import { readAddress } from './place.ts';
import { ancestry, type Source } from './source.ts';

const DESCRIPTION =
  '[class*="job" i][class*="description" i], [id*="job" i][id*="description" i], [class*="vacancy" i][class*="description" i], [itemprop~="description"]';
const COMPANY = fieldLabel(
  'company(?: name)?|employer|organi[sz]ation|unternehmen|arbeitgeber|firma|entreprise|empresa|azienda|bedrijf|werkgever|pracodawca|společnost|компания|会社名',
);
const LOCATION = fieldLabel(
  '(?:job |work )?locations?|standort|arbeitsort|einsatzort|ort|lieu(?: de travail)?|localisation|ubicación|local|sede|locatie|lokalizacja|lokalita|勤務地',
);
const POSTED = label(
  'date posted|posted(?: on)?|published(?: on)?|veröffentlicht(?: am)?|publiée? le|publicad[oa]',
);
const CLOSES = label(
  'closing date|closes|(?:application )?deadline|apply (?:by|before)|valid (?:through|until)|bewerbungs(?:frist|schluss)|date limite|fecha límite',
);
const SALARY = label(
  '(?:base )?salary(?: range)?|pay(?: range)?|compensation|gehalt|vergütung|salaire|rémunération|sal[aá]rio|stipendio|salaris|wynagrodzenie|mzda|зарплата',
);
const REMOTE =
  /^(?:(?:fully|100 ?%) )?remote\b(?!.*(?:hybrid|partial|possible|optional))|^anywhere\b|(?:fully|100 ?%) remote/i;
const EMPLOYMENT: readonly [string, RegExp][] = [
  [
    'FULL_TIME',
    label(
      'full[ -]?time|vollzeit|temps plein|(?:tiempo|jornada) complet[oa]|tempo (?:pieno|integral)|voltijd|heltid|pełny etat|plný úvazek|полная занятость',
      '正社員|全职',
    ),
  ],
  [
    'PART_TIME',
    label('part[ -]?time|teilzeit|temps partiel|media jornada|tiempo parcial|deeltijd|deltid', 'パート|兼职'),
  ],
  ['CONTRACTOR', label('contract(?:or)?(?!.*(?:type|:))|freelance')],
  ['TEMPORARY', label('temporary|befristet|cdd')],
  ['INTERN', label('internship|praktikum|prácticas')],
];
const PERIODS: readonly [string, RegExp][] = [
  ['HOUR', label('hour(?:ly)?|hr|stunde|heure|hora|uur')],
  ['DAY', label('day|daily')],
  ['WEEK', label('week(?:ly)?')],
  ['MONTH', label('month(?:ly)?|monat(?:lich)?|mois|m[eê]s|mese|maand')],
  ['YEAR', label(String.raw`year(?:ly)?|yr|annum|annual(?:ly)?|p\.a|jahr|jährlich|an|año|anno|jaar`)],
];
const HEAD = 25;

/** The element with the posting's text: one named so, or else the smallest that holds nearly all its paragraphs. */
function descriptionLines(source: Source): Line[] {
  const { lines } = source;
  const lengthOf = (some: readonly Line[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const own = source
    .linesAround(0, 400)
    .filter(
      ({ index, element }) =>
        index > source.titleLine && !source.isIn(element, 'form, button') && !source.isInTile(element),
    );
  const prose = own.filter(({ text }) => text.length > 80);
  const proseIn = (box: Line['block']): number =>
    lengthOf(lines.within(box).filter((line) => prose.includes(line)));
  const box =
    source
      .own(DESCRIPTION)
      .slice(0, 10)
      .find((each) => proseIn(each) * 2 > lengthOf(prose)) ??
    ancestry(prose[Math.floor(prose.length / 3)]?.block, 12).find(
      (each) => proseIn(each) >= 0.7 * lengthOf(prose),
    );
  const inBox = new Set(box ? lines.within(box) : []);
  return own.filter((line) => inBox.has(line));
}

/** Google wants a posting's paragraphs and lists as HTML. */
function asHtml(lines: readonly Line[]): string {
  const isItem = (line: Line | undefined): boolean => !!line?.block.closest('li');
  return lines
    .map((line, index) => {
      const text = line.text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      if (!isItem(line)) return `<p>${text}</p>`;
      return `${isItem(lines[index - 1]) ? '' : '<ul>'}<li>${text}</li>${isItem(lines[index + 1]) ? '' : '</ul>'}`;
    })
    .join('');
}

function salaryIn(written: string, source: Source): NewValue | undefined {
  const text = plainCharacters(written).replace(/(?<![\d.,])(\d{2,3})k\b/gi, '$1000');
  const line: FigureLine = {
    text,
    heading: '',
    before: '',
    isHidden: false,
    distance: 0,
    roleAt: () => undefined,
  };
  const amounts = amountsIn(line, source.locale);
  const [low, high, other] = amounts.map(({ values }) => Number(values[0]));
  const [currency, otherCurrency] = unique(amounts.flatMap((amount) => currenciesOf(amount, source)));
  const unitText = PERIODS.find(([, words]) => words.test(text))?.[0];
  const isOpen =
    /up to|from|bis zu|\bab\b|\+|\dk/i.test(text) || (low && high && (high < low || high > 5 * low));
  if (
    !low ||
    other ||
    !currency ||
    otherCurrency ||
    !unitText ||
    isOpen ||
    !amounts.every(({ isSure }) => isSure)
  )
    return undefined;
  const range = high ? { minValue: low, maxValue: high } : { value: low };
  return { '@type': 'MonetaryAmount', currency, value: { '@type': 'QuantitativeValue', ...range, unitText } };
}

function byClass(source: Source, selector: string, from: string): Stated | undefined {
  const near = source
    .own(selector)
    .filter((element) => Math.abs(source.offsetOf(element)) <= HEAD && !source.isInTile(element));
  return stated(
    near
      .map((element) => source.textOf(element, 60))
      .find((text) => text && asName(text) && !COMPANY.test(text) && !LOCATION.test(text)),
    from,
  );
}

/** On a job board the site is not the employer, so only a company that the posting names counts. */
function readEmployer(source: Source, lines: readonly Line[]): Stated | undefined {
  const title = source.title?.value ?? '';
  const inTitle = source.page.facts.titles[0]?.split(`${title} `)[1];
  return (
    source.property('hiringOrganization') ??
    labelled(source, lines, COMPANY, asName) ??
    stated(/^(?:at|bei|chez|@) (.{2,60}?)(?: [|–—(-].*)?$/.exec(inTitle ?? '')?.[1], 'the title') ??
    refine(
      byClass(
        source,
        '[class*="company" i][class*="name" i], [class*="employer" i][class*="name" i], .company, .employer, a[href^="/company/"], a[href^="/companies/"]',
        'the company beside the title',
      ),
      (name) => (/\b(?:view|jobs|profile|more|about)\b/i.test(name) ? undefined : name.replace(/^at /, '')),
    )
  );
}

export function readJob(source: Source): Fields {
  const lines = source
    .linesAround(5, 300)
    .filter(({ text, element }) => text.length < 160 && !source.isInTile(element));
  const head = lines.filter(({ index, text }) => index - source.titleLine <= HEAD && text.length < 60);
  const place =
    labelled(source, lines, LOCATION, asName) ??
    byClass(source, '[class*="location" i]', 'the location beside the title');
  const isRemote =
    REMOTE.test(place?.value ?? '') ||
    head.some(({ text, index }) => index !== source.titleLine && REMOTE.test(text) && !/jobs?\b/i.test(text));
  const dated = (name: RegExp): Stated | undefined =>
    labelled(source, lines, name, (text) => datesIn(text, source)[0]?.date);
  const types = EMPLOYMENT.filter(([, words]) => head.some(({ text }) => words.test(text))).map(
    ([type]) => type,
  );
  return {
    description: stated(asHtml(descriptionLines(source)), 'the posting’s text'),
    datePosted: dated(POSTED),
    validThrough: dated(CLOSES),
    // More than two are a board's filters.
    employmentType: stated(
      types.length > 2 ? undefined : types.length === 1 ? types[0] : types,
      'the words beside the title',
    ),
    hiringOrganization: refine(readEmployer(source, lines), (name) => ({ '@type': 'Organization', name })),
    jobLocation: isRemote
      ? undefined
      : refine(place, (text) => ({ '@type': 'Place', address: readAddress(text, source) })),
    jobLocationType: stated(isRemote ? 'TELECOMMUTE' : undefined, 'the word “remote” beside the title'),
    baseSalary: labelled(source, lines, SALARY, (text) => salaryIn(text, source)),
  };
}
