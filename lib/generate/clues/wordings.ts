import { list, quote } from '../../util/words.ts';
import type { GeneratedType } from '../kinds.ts';
import type { Scene } from './scene.ts';

const DUTIES =
  /^(?:(?:key|your|main) )?(?:responsibilities|duties)|^what you.{1,5} (?:do|be doing)|^(?:about )?(?:the|this) (?:role|job)|^job description|aufgaben\b|^(?:vos )?missions|^funciones|^responsabilidades|^mansioni|^wat ga je doen|^functieomschrijving|^arbetsuppgifter|^arbeidsoppgaver|^náplň práce|岗位职责|담당 ?업무|obowiązk|^обязанности|仕事内容/i;
const REWARDS =
  /^(?:what )?we offer\W*$|^(?:perks|salary|compensation)\b|wir bieten|^ofrecemos|^wij bieden|^oferujemy|^oferecemos|^offriamo|^wat (?:bieden wij|wij bieden)|^vi (?:erbjuder|tilbyr|tilbyder)|^мы предлагаем|nabízíme|給与/i;

/** Kinds of short lines, of which a page of the type has several. */
const WORDINGS: readonly [type: GeneratedType, part: string, kinds: readonly RegExp[]][] = [
  [
    'JobPosting',
    'a job posting',
    [
      /^(?:easy )?apply\b|(?:jetzt |online )bewerben|^postuler|^(?:inscrib|post[uú]l|candidat)\p{L}+$|^solliciteer|^aplikuj|^откликнуться|^(?:sök|søk|søg) (?:jobbet|stillingen|på stillingen)|^başvur|^lamar|応募|지원하기|立即申请/iu,
      DUTIES,
      /^(?:(?:job|minimum|basic|preferred) )?(?:requirements|qualifications)|^required skills|looking for:?$|^about you|^(?:ihr|dein|votre) profil|^profil recherché|^requisit[oi]|wymagania|požadujeme|^требования|^wat (?:vragen|breng)|^functie-?eisen|^kvalifika|応募資格|任职要求|자격 ?요건/i,
      REWARDS,
      /^(?:(?:job|employment|contract) type|seniority|anstellungsart|vertragsart|type de contrat|tipo de contrato|dienstverband|雇用形態)(?: ?[:：]|$)|^apply (?:for|to) this (?:job|position|role)/i,
      /\b(?:full|part)[ -]?time|vollzeit|teilzeit|temps plein|\bcdi\b|jornada completa|tempo (?:pieno|indeterminato)|heltid|pełny etat|полная занятость|正社員/i,
    ],
  ],
  [
    'Recipe',
    'a recipe',
    [
      /^(?:(?:prep(?:aration)?|cook(?:ing)?|bak(?:e|ing)) time|(?:arbeits|zubereitungs|koch|back)zeit|temps de (?:préparation|cuisson)|t[ie]+mpo d[ei] (?:prepar|coc|cottura)|bereidingstijd|czas przygotowania|время приготовления|調理時間)/i,
      /^(?:serves|servings|yields?|portionen|porciones|raciones|porzioni|rendimento):? ?\d*$|^(?:\p{L}+ )?\d\d? (?:servings|portion\p{L}*|porci\p{L}+|porções|porzioni|porcj\p{L}|порци\p{L})$|\d人[分份]/iu,
      /^(?:jump to|print|pin|save|rate)(?: this| the)? recipe$|^(?:zum rezept|rezept drucken|imprimer la recette|imprimir receta)$/i,
    ],
  ],
  [
    'DiscussionForumPosting',
    'a forum’s thread',
    [
      /^(?:joined|join date|member since|registered|registriert|dabei seit|inscrit|inscription ?:|registrado|iscritto|lid geworden|rejestracja:)(?!\p{L})|^(?:регистрация|зарегистрирован):/iu,
      /^(?:posts|messages|beiträge|mensajes|mensagens|messaggi|berichten|posty|inlägg|сообщени[йя]) ?:? ?[\d,.]*$|^[\d,.k]+ (?:posts|beiträge)$/i,
      /^(?:quote|reply with quote|zitieren|citer|citar|cita|citeer|cytuj|цитата|цитировать)$|^re: /i,
      /reply to this (?:topic|thread)|post (?:a )?reply|(?:new|start new) (?:topic|thread)|thread (?:starter|tools)|similar threads|to reply here|neues thema/i,
    ],
  ],
  [
    'QAPage',
    'a question with answers',
    [
      /^asked\b|^gefragt\b|質問者/i,
      /^\d+ (?:answers?|réponses?|respuestas?|respostas?)$|^answered\b|^(?:best|accepted) (?:answer|solution)|go to solution|^beste antwort|ベストアンサー|^回答数? ?[:：(（]? ?\d|\d+ ?(?:件の|个)回答/i,
      /^(?:your answer|post your answer|ask (?:a )?question)$/i,
    ],
  ],
  [
    'SoftwareApplication',
    'an app’s page',
    [
      /^(?:free )?download(?: now| for .{3,12})?$|^(?:install|add to (?:chrome|firefox))$|^herunterladen$|^télécharger$|^descargar$/i,
      /^(?:(?:current|latest) )?version:?(?: v?\d+\.[\d.]+)?$|^(?:what.s new|changelog|release notes|version history)$/i,
      /^(?:operating systems?|system requirements|platforms?|requires (?:android|ios|macos|windows).*|betriebssystem):?$/i,
      /^(?:developers?|licen[cs]e|file size|entwickler):?$/i,
    ],
  ],
  [
    'Event',
    'an event’s page',
    [
      /^(?:when|(?:date (?:and|&) )?time|uhrzeit|starts?|doors(?: open)?|wann|beginn|einlass|quand|horaires?|cuándo|fecha y hora|orario|aanvang|начало|日時|開催日)(?: ?[:：]|$)/i,
      /^(?:where|venue|location|wo|ort|veranstaltungsort|lieu|lugar|dónde|luogo|locatie|miejsce|место проведения|会場)(?: ?[:：]|$)/i,
      /^(?:(?:get|buy|book) tickets?|rsvp|reserve a spot|tickets? (?:kaufen|sichern)|(?:admission|eintritt)\b.{0,30}|billetterie|comprar (?:entradas?|ingressos?)|acquista bigliett[oi]|kup bilet|купить билет)$/i,
      /^(?:organi[sz]er|organi[sz]ed by|veranstalter|organisateur|organizador|organizzatore|organizator|организатор|主催)(?: ?[:：]|$)/i,
      /^(?:event details|about (?:this|the) event|add to calendar)$|^this event has (?:passed|ended)|^diese veranstaltung/i,
    ],
  ],
  [
    'ProfilePage',
    'a profile',
    [
      /^[\d.,]+[km]? ?followers$/i,
      /^[\d.,]+[km]? ?following$/i,
      /^(?:all )?(?:articles|posts|stories) by \S/i,
    ],
  ],
];

export function addWordings({ afterMenus, add }: Scene): void {
  for (const [type, part, kinds] of WORDINGS) {
    const found = kinds.flatMap((kind) => afterMenus.find((line) => kind.test(line)) ?? []);
    // A college's page has an application, requirements and full-time study too.
    const isVague = type === 'JobPosting' && !found.some((line) => DUTIES.test(line) || REWARDS.test(line));
    add(
      found.length > 1,
      type,
      isVague ? 3 : 2 * found.length - 1,
      `It has the words of ${part}: ${list(found.map((line) => quote(line, 25)))}`,
    );
  }
}
