import type { Piece } from '../fix/hunks.ts';
import { htmlPage, partsAsHtml } from '../presentation/export/document.ts';
import { Html, html, link } from '../presentation/export/html.ts';
import { SEVERITY_NAMES } from '../presentation/labels.ts';
import { AUTHORITY_NAMES } from '../rules/kinds.ts';
import { isWebUrl } from '../util/url.ts';
import { clip } from '../util/words.ts';
import { afterLabel, costInWords, fixInWords, remedyLabel, sourcesInWords } from './cause-labels.ts';
import type { SiteCause } from './causes.ts';
import { ADVICE_NOTE, type AuditData, type Contents, contentsOf } from './contents.ts';
import type { Example } from './examples.ts';
import { AUDIT_STYLE } from './export-style.ts';
import { barOf, type ResultOutcome, SEGMENT_NAMES, SEGMENTS } from './outcomes.ts';
import { FIGURES, HOW_COUNTED } from './overview.ts';
import type { SiteFinding } from './summary.ts';

const FIRST_STEPS = 3;
/** A longer list scrolls on screen. */
const SHORT_LIST = 12;

/** Drawn as one dashed line, since a CSS gradient blurs in a PDF. */
const STRIPES = html`<svg><path d="M0 10H999" stroke="currentColor" stroke-width="30" stroke-dasharray="2 3" transform="skewX(-45)"/></svg>`;

/** The bars only repeat the figures beside them, so a screen reader gets a plain table. */
function chart(outcomes: readonly ResultOutcome[]): Html {
  const row = (outcome: ResultOutcome): Html => {
    const bar = barOf(outcome, outcomes).map(
      ({ kind, share }) =>
        html`<i class="${kind}" style="width:${(share * 100).toFixed(1)}%">${kind === 'recoverable' && STRIPES}</i>`,
    );
    return html`<tr><th scope="row">${outcome.name}</th>${FIGURES.map(([field]) => html`<td>${outcome[field]}</td>`)}<td aria-hidden="true"><span class="bar">${bar}</span></td></tr>\n`;
  };
  return html`<table class="chart" aria-label="Results by type">
<thead><tr><th scope="col">Result</th>${FIGURES.map(([, label]) => html`<th scope="col">${label}</th>`)}<td aria-hidden="true"></td></tr></thead>
<tbody>${outcomes.map(row)}</tbody></table>
<p class="legend" aria-hidden="true">${SEGMENTS.map((kind) => html`<span><i class="${kind}">${kind === 'recoverable' && STRIPES}</i>${SEGMENT_NAMES[kind]}</span>`)}</p>`;
}

/** The remedy and the source are on its card. */
const firstStep = (cause: SiteCause, index: number): Html =>
  html`<li><span class="rank">${index + 1}</span> <a href="#cause-${index + 1}">${clip(cause.text, 180)}</a>
<span class="quiet">${costInWords(cause)} ${fixInWords(cause)}.</span></li>`;

function summary({ title, subtitle, verdict, total, outcomes, faults, caveats, groups }: Contents): Html {
  const steps = (groups[0]?.causes ?? []).slice(0, FIRST_STEPS).map(firstStep);
  const figures = FIGURES.map(
    ([field, label, meaning]) =>
      html`<p><b class="amount">${total[field]}</b> <b>${label}</b> <span class="quiet">${meaning}</span></p>`,
  );
  return html`<section class="summary" style="--bars:${outcomes.length}">
<h1>${title}</h1>
<p class="quiet">${subtitle}</p>
<p class="verdict">${verdict}</p>
${outcomes.length > 0 && html`<div class="figures">${figures}</div>\n${chart(outcomes)}`}
${steps.length > 0 && html`<h2>Where to start</h2>`}
<p>${faults}</p>
${steps.length > 0 && html`<ol>${steps}</ol>`}
<div class="notes">${caveats.length > 0 && html`<p>${caveats.join(' ')}</p>`}<p>${HOW_COUNTED}</p></div>
</section>`;
}

const code = (label: string, pieces: readonly Piece[], mark: (text: string) => Html): Html =>
  html`<div><b>${label}</b><pre>${pieces.map(({ text, isChanged }) => (isChanged ? mark(text) : text))}</pre></div>`;

function exampleOf(cause: SiteCause, example: Example): Html {
  const { remedy, searchConsole, url, place, excerpt, authority } = example;
  return html`<p><b>${remedyLabel(cause, example)}:</b> ${remedy}</p>
${
  excerpt &&
  html`<div class="excerpt">${code('Before', excerpt.before, (text) => html`<del>${text}</del>`)}${code(afterLabel(example), excerpt.after, (text) => html`<ins>${text}</ins>`)}</div>`
}
<p class="quiet small">${cause.urls.length > 1 && html`Example: ${link(url)} · `}${place && `${place} · `}Source: ${link(example.link, AUTHORITY_NAMES[authority])}</p>
${searchConsole && html`<p class="quiet small">${searchConsole}</p>`}`;
}

const urlList = (urls: readonly string[]): Html =>
  html`<ul class="urls${urls.length > SHORT_LIST && ' long'}" aria-label="Pages">${urls.map((url) => html`<li>${link(url)}</li>\n`)}</ul>`;

function causeCard(cause: SiteCause, rank: number, example: Example | undefined): Html {
  const cost = costInWords(cause);
  return html`<article id="cause-${String(rank)}"><div class="lead">
<h3><span class="rank">${String(rank)}</span> ${cause.text}</h3>
<p><span class="${cause.severity}">${SEVERITY_NAMES[cause.severity]}</span> · ${cost && html`<b>${cost}</b> `}${fixInWords(cause)}. ${sourcesInWords(cause)}</p>
${example && exampleOf(cause, example)}</div>
${urlList(cause.urls)}</article>\n`;
}

const acrossCard = ({ text, remedy, urls }: SiteFinding): Html =>
  html`<article><div class="lead"><h3>${text}</h3><p><b>What to do:</b> ${remedy}</p></div>${urlList(urls)}</article>\n`;

/** One file to send to a client, which loads nothing and prints with its summary on the first page. */
export function auditAsHtml(data: AuditData): string {
  const contents = contentsOf(data);
  const { title, groups, examples, bySource, acrossPages, tables, advice } = contents;
  let rank = 0;
  const body = html`${summary(contents)}
${bySource.length > 0 && html`<div class="table">${new Html(partsAsHtml(bySource))}</div>`}
${groups.map((group) => html`<h2>${group.title}</h2>\n${group.causes.map((cause) => causeCard(cause, ++rank, examples.get(cause.key)))}`)}
${acrossPages.length > 0 && html`<h2>Faults across pages</h2>\n${acrossPages.map(acrossCard)}`}
${Object.entries(tables).map(([name, parts]) => html`<div class="table ${name}">${new Html(partsAsHtml(parts))}</div>\n`)}
${
  advice.length > 0 &&
  html`<section class="advice"><h2>Advice</h2><p>${ADVICE_NOTE}</p>
<ul>${advice.map(({ text, remedy, url }) => html`<li>${text} ${remedy} ${link(url, isWebUrl(url) ? 'Example' : url)}</li>\n`)}</ul></section>`
}`;
  return htmlPage(title, body.markup, AUDIT_STYLE);
}
