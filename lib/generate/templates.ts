import { asDate } from '../stated/dates.ts';
import { language, pageUrl as statedUrl } from '../stated/identity.ts';
import { asWebUrl, meta, type Page, refine, type Stated, stated } from '../stated/stated.ts';
import type { NewValue } from '../syntax/edit.ts';
import { withoutSession } from '../util/url.ts';
import type { Details, Fields, Found } from './details.ts';
import type { GeneratedType } from './kinds.ts';
import type { Links } from './links.ts';
import { sharedTitle } from './shared-title.ts';
import { asSteps } from './steps.ts';
import { isUnsettled } from './unsettled.ts';

const pageUrl = (page: Page): Stated | undefined => refine(statedUrl(page), withoutSession);

const CURRENCY = 'offers.priceCurrency';

type Template = (given: { page: Page; details: Details; links: Links }) => Fields;

export const valuesOf = (fields: Fields): Record<string, NewValue | undefined> =>
  Object.fromEntries(Object.entries(fields).map(([property, found]) => [property, found?.value]));

/** An item within another, which is worth writing only with a name. */
const nested = (type: string, fields: Fields): Found<NewValue> =>
  !fields.name || isUnsettled(fields.name)
    ? fields.name
    : { value: { '@type': type, ...valuesOf(fields) }, from: fields.name.from };

const named: Template = ({ page, details }) => ({
  name: details.title,
  description: details.description,
  url: pageUrl(page),
});

const pictured: Template = (given) => ({ ...named(given), image: given.details.image });

const webPage: Template = (given) => ({
  ...named(given),
  // Whatever its heading says, a page itself goes by the title in its tags.
  ...(isUnsettled(given.details.title) && { name: sharedTitle(given.page, given.details.siteName?.value) }),
  inLanguage: language(given.page),
  isPartOf: given.links.to('WebSite'),
  breadcrumb: given.links.to('BreadcrumbList'),
});

const authored: Template = ({ page, details, links }) => ({
  image: details.image,
  author: links.authors(),
  datePublished: details.published,
  dateModified: details.modified,
  inLanguage: language(page),
});

const article: Template = (given) => ({
  headline: given.details.title,
  description: given.details.description,
  ...authored(given),
  publisher: given.links.publisher(),
  mainEntityOfPage: given.links.to('WebPage') ?? pageUrl(given.page),
});

const site: Template = ({ page, details }) => ({
  name: details.siteName,
  url: refine(pageUrl(page), (url) => new URL('/', url).href),
});

const organization: Template = (given) => {
  const { logo, telephone } = given.page.facts.contact;
  return {
    ...site(given),
    logo: asWebUrl(given.page, stated(logo, 'the logo in the header')),
    telephone: stated(telephone, 'a telephone link'),
    sameAs: given.details.profiles,
  };
};

const person: Template = (given) => ({ ...pictured(given), ...given.details.person });

function crumbs(page: Page): Stated<NewValue> | undefined {
  const items = page.facts.crumbs.map(({ text, url }, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name: text,
    item: asWebUrl(page, stated(url, ''))?.value,
  }));
  return stated(items, 'the breadcrumb trail');
}

const video: Template = ({ page, details }) => {
  const { video: found } = page.facts;
  const source = asWebUrl(page, stated(found?.url, 'the video on the page'));
  return {
    name: details.title,
    description: details.description,
    thumbnailUrl: asWebUrl(page, stated(found?.poster, 'the video’s poster')) ?? details.image,
    uploadDate: asDate(meta(page, 'video:release_date')) ?? details.published,
    contentUrl: found?.isPlayer ? undefined : source,
    // A frame may hold another video, or only a player's helper.
    embedUrl: asWebUrl(page, meta(page, 'twitter:player')) ?? (found?.isPlayer ? source : undefined),
  };
};

/** Where the posts cannot be told apart, the head of the thread may still say who opened it and when. */
const opening: Template = ({ details, links }) => ({
  author: links.authors(),
  datePublished: details.published,
});

export const TEMPLATES: Record<GeneratedType, Template> = {
  Article: article,
  BlogPosting: article,
  NewsArticle: article,
  WebSite: (given) => ({
    ...site(given),
    inLanguage: language(given.page),
    publisher: given.links.to('Organization'),
  }),
  WebPage: webPage,
  CollectionPage: webPage,
  ProfilePage: (given) => ({
    ...webPage(given),
    mainEntity:
      given.links.to('Person') ??
      nested('Person', { ...person(given), name: given.details.person?.name ?? given.details.title }),
  }),
  Organization: organization,
  LocalBusiness: (given) => ({
    ...organization(given),
    image: given.details.image,
    address: stated(given.page.facts.contact.address, 'the <address> element'),
  }),
  Service: (given) => ({ ...pictured(given), provider: given.links.publisher() }),
  Product: (given) => ({ ...pictured(given), ...given.details.product }),
  Event: (given) => ({ ...pictured(given), ...given.details.event }),
  Recipe: (given) => ({ ...named(given), ...authored(given), ...given.details.recipe }),
  FAQPage: (given) => ({
    ...webPage(given),
    mainEntity: stated(
      given.page.facts.questions.map(({ question, answer }) => ({
        '@type': 'Question',
        name: question,
        acceptedAnswer: { '@type': 'Answer', text: answer },
      })),
      'the questions on the page',
    ),
  }),
  HowTo: (given) => ({ ...named(given), ...authored(given), step: asSteps(given.page.facts.steps) }),
  BreadcrumbList: ({ page }) => ({ itemListElement: crumbs(page) }),
  VideoObject: video,
  MedicalWebPage: (given) => ({
    ...webPage(given),
    ...authored(given),
    about: given.links.to('MedicalCondition'),
  }),
  JobPosting: ({ page, details: { title, job, published } }) => ({
    title,
    url: pageUrl(page),
    ...job,
    datePosted: job?.datePosted ?? published,
  }),
  DiscussionForumPosting: (given) => ({
    headline: given.details.title,
    url: pageUrl(given.page),
    ...(given.details.post ?? opening(given)),
  }),
  QAPage: (given) => ({
    url: pageUrl(given.page),
    mainEntity: nested('Question', {
      name: given.details.title,
      ...(given.details.question ?? opening(given)),
    }),
  }),
  Person: person,
  SoftwareApplication: (given) => {
    const { app, product } = given.details;
    const offer = app?.offers ? {} : { offers: product?.offers, [CURRENCY]: product?.[CURRENCY] };
    return { ...pictured(given), ...app, ...offer };
  },
};
