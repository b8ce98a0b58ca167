import { list, quote } from '../../util/words.ts';
import { isDated } from './line-kinds.ts';
import type { Scene } from './scene.ts';

const SERVICES =
  /(?<!terms of|customer) services?(?: (?:in|for) .+)?$|^(?:servicios?|servizio?|serviços?|услуги) /i;
const ENQUIRY =
  /^(?:get|request|book|schedule) (?:an? |your )?(?:free )?(?:quote|estimate|consultation|call|appointment)|^(?:talk to|contact) (?:us|an expert|sales)|^(?:angebot|beratung|termin) (?:anfordern|anfragen|vereinbaren)|^demande[rz] un devis|presupuesto|preventivo|orçamento|^offerte aanvragen|^оставить заявку/i;
/** The headings under which a firm commends itself. */
const PITCH = [
  /^why (?:choose|work with|hire|us\b)|^(?:warum wir|ihre vorteile|pourquoi nous|por qué elegir|perché sceglier|waarom kiezen|почему (?:мы|выбирают))/i,
  /^our (?:\S+ ){0,3}(?:services|process|approach|expertise)|^(?:how we (?:work|help)|what we (?:do|offer)|services we|unsere leistungen|nos (?:services|prestations)|nuestros servicios|nossos serviços|i nostri servizi|onze diensten|наши услуги)/i,
  /^what (?:our )?(?:clients|customers) (?:say|are saying)|^(?:(?:client|customer) )?testimonials|^trusted by|^(?:our clients|kundenstimmen|témoignages|testimonios)/i,
];
const TRIAL =
  /^(?:start|get|begin) (?:a |your )?(?:\d+.day )?(?:free trial|(?:started |for ){1,2}free)|^try (?:\S+ )?(?:for )?free|^(?:book|get|request|schedule) (?:a )?demo|^(?:kostenlos testen|essai gratuit|prueba gratis|prova gratis)/i;

/** A page that sells a service or a program has much text too, but no date. */
export function addLanding({
  title,
  isName,
  sections,
  byTitle,
  belowTitle,
  isHome,
  publication,
  add,
}: Scene): void {
  if (isHome || publication || byTitle.some(isDated)) return;
  const pitch = PITCH.flatMap((kind) => sections.find((text) => kind.test(text)) ?? []);
  // A blog has these buttons in its menu and at its end.
  const opening = belowTitle.slice(belowTitle.indexOf(title) + 1).slice(0, 6);
  const trial = opening.find((line) => TRIAL.test(line));
  const isNamedSo = SERVICES.test(title) && (isName || /services (?:in|for) /i.test(title));
  add(isNamedSo, 'Service', 3, `Its title is ${quote(title)}`);
  add(
    (isNamedSo ? belowTitle : opening).some((line) => ENQUIRY.test(line)) && (isNamedSo || pitch.length > 0),
    'Service',
    2,
    'It invites an enquiry',
  );
  add(
    pitch.length > 0 && !trial,
    'Service',
    2 * Math.min(pitch.length, 2),
    `It has the headings of a firm’s offer: ${list(pitch.map((text) => quote(text, 25)))}`,
  );
  add(trial, 'SoftwareApplication', 4, `It opens with ${quote(trial ?? '')}`);
}
