// What a page's tags, URL and platform say about its type, as data: a pattern, the type and its weight.
import type { GeneratedType } from '../kinds.ts';

export type Sign = readonly [RegExp, GeneratedType, number];

export const OG_TYPES: readonly Sign[] = [
  [/product/, 'Product', 6],
  [/recipe/, 'Recipe', 6],
  [/event/, 'Event', 6],
  [/^video(?:\.other|:other)?$/, 'VideoObject', 5],
  [/game$|software|^app$/, 'SoftwareApplication', 5],
  [/^profile$/, 'ProfilePage', 5],
  [/business|restaurant|place/, 'LocalBusiness', 5],
  // Many systems call every page an article.
  [/article|blog|news/, 'Article', 2],
];

export const HOSTS: readonly Sign[] = [
  [/^(?:jobs?|careers?|karriere)\./, 'JobPosting', 2],
  [/^(?:docs?|developers?|blogs?|news|wiki)\./, 'Article', 2],
  [/^(?:events?|tickets?)\./, 'Event', 2],
];

/** For the path with its query. */
export const PATHS: readonly Sign[] = [
  [/recipe|re[sz]e[pt]t|recette|receta|ricett|recept|receita|przepis|oppskrift|opskrift|tarifi/, 'Recipe', 3],
  [
    /\/(?:produ[ck]t(?:[soey]|os|en|er|-page|-?details?)?|produits?|produtos?|prodott[oi]|produs|proizvod|termek|tuote|dp|itm|item|goods|tovar|urun|san-pham)\/.|[?&](?:id_product|products?_id)=/,
    'Product',
    4,
  ],
  [
    /\/(?:p|pdp?|prod|ip|listing|shop|store|tienda|loja|boutique|sklep)\/.|[/-]p-?\d{5}|\/p\/?$|[?&](?:sku|variant)=/,
    'Product',
    2,
  ],
  [
    /\/(?:conditions?|diseases?|diseases-conditions|symptoms?|krankheiten|maladies|enfermedades)\/./,
    'MedicalWebPage',
    6,
  ],
  [
    /\/(?:events?|veranstaltung(?:en)?|evenement(?:s|en)?|event[oi]s?|evenemang|wydarzeni[ae]|concerts?|termine?|e)\/[^?]/,
    'Event',
    5,
  ],
  [/\/(?:webinars?|meetings?|calendar|kalender|agenda|workshops?|exhibitions?|whats-on)\/[^?]/, 'Event', 2],
  [/\/(?:watch|videos?)(?:[/?].|$)/, 'VideoObject', 3],
  [
    /\/(?:authors?|autor(?:en|es)?|auteurs?|profiles?|users?|members?|people|team|staff)\/[^/]+\/?$/,
    'ProfilePage',
    5,
  ],
  [/\bfaqs?\b|frequently-asked|haeufige-fragen/, 'FAQPage', 4],
  [/\/(?:services?|solutions|leistungen|servicios|servizi|diensten)\/./, 'Service', 4],
  [
    /\/(?:categor(?:y|ies|ia|ie)|kategorie|collections|tags?)\/[^/]+\/?$|\/product-category\/./,
    'CollectionPage',
    5,
  ],
  [/\/(?:about|about-us|ueber-uns|a-propos|company)\/?$/, 'Organization', 4],
  [
    /[/-](?:jobs?|careers?|vacanc(?:y|ies)|positions?|stellen(?:angebote?|anzeigen?)?|emplois?|offres?-d?-?emploi|empleos?|vagas?|vacatures?|praca)\/[^?]|[?&](?:job_?id|gh_jid)=/,
    'JobPosting',
    3,
  ],
  [
    /\/(?:threads?|discussions?)\/.|\/topic\/\d|\/t\/[^/]+\/\d|(?:view|show)(?:topic|thread)|[?&]topic=\d|\/(?:td|m)-p\/\d|\/comments\/\w|-t\d+\.html/,
    'DiscussionForumPosting',
    4,
  ],
  [/\/(?:forums?|foros?|discuss)\/./, 'DiscussionForumPosting', 2],
  [/\/(?:questions?|qa|fragen?|preguntas?)\/./, 'QAPage', 4],
  [/\/(?:apps?|software|downloads?|extensions?|addons?|plugins|games?)\/./, 'SoftwareApplication', 2],
  [
    /\/(?:blogs?|news|articles?|posts?|story|stories|opinion|magazine?|press(?:e|-releases?)?|artikel|nachrichten|aktuelles|ratgeber|noticias?|articulos?|artigos?|actualites?|notizie|articol[oi]|nieuws|nyheter|nyheder|uutiset|artykul|wiadomosci|aktualnosci|clan(?:ek|ok|ak)|zpravy|hirek|stiri|novosti|vijesti|haber(?:ler)?|berita|resources|guides?|learn|insights|docs|wiki)\/.|\/20\d\d[/-]\d\d?[/-]|\/20\d\d[01]\d[0-3]\d|[?&](?:news|article|story)_?id=/,
    'Article',
    2,
  ],
];

const named = (names: string): RegExp => new RegExp(`(?<= |^)(?:${names})(?= |$)`);

/** The names of meta tags that only one kind of page has a use for. */
export const TAGS: readonly Sign[] = [
  [named('(?:product|og):(?:availability|brand|condition|retailer_item_id|upc|ean)'), 'Product', 3],
  [named('(?:event|og):start_time'), 'Event', 4],
  [named('(?:og:)?video:(?:duration|release_date)'), 'VideoObject', 2],
  [named('profile:(?:username|first_name)'), 'ProfilePage', 2],
  [named('(?:og:)?article:(?:section|tag)|citation_author'), 'Article', 1],
];

/** The classes and ids by which WordPress, Drupal, the shop platforms and the forums name a page's template. */
export const TEMPLATE_NAMES: readonly Sign[] = [
  [
    named(
      'single-product|template-product|catalog-product-view|product-product\\S*|page-product|product-page|is-ctl-product|page-type-product|product-?details?(?:-page)?|page--product|productpage|pdp|(?:page-)?node-type-product',
    ),
    'Product',
    5,
  ],
  [named('single-recipes?|(?:page-)?node-type-recipe'), 'Recipe', 4],
  [named('single-(?:tribe_events|events?|mec-events)|(?:page-)?node-type-event'), 'Event', 6],
  [named('single-(?:job_listing|jobs?|vacancy)|(?:page-)?node-type-job'), 'JobPosting', 6],
  [
    named(
      'single-topic|section-viewtopic|(?:\\S+_)?page-topic|template-topic|ipsapp|xf|xenforo|phpbb|vbulletin_html',
    ),
    'DiscussionForumPosting',
    3,
  ],
  [named('question-page|qa-template-question|single-question'), 'QAPage', 6],
  [named('single-videos?|\\S*video-page|(?:page-)?node-type-video'), 'VideoObject', 6],
  [named('author'), 'ProfilePage', 4],
  [named('archive|template-collection|catalog-category-view|is-ctl-listing'), 'CollectionPage', 5],
  [
    named(
      'single-post|template-article|post-template|ns-0|docs-doc-page|view-article|article-page|page-article|(?:page-)?node-type-(?:article|news|blog)',
    ),
    'Article',
    2,
  ],
];
