import { INLINE_ELEMENTS, type PageElement } from '../../page/dom.ts';

const NAMED =
  /(?:^|\s)(?:comments?|review|testimonials?|respond)(?:\s|$)|(?:review|comment)s?-?(?:item|card|list|body|entry|area|section|content|text)|single-review|disqus/;
const HEADING =
  /^[\d\s(]*(?:(?:customer|user|reader|product|top|all) )?(?:reviews|comments|questions (?:and|&) answers|(?:kunden)?(?:bewertungen|rezensionen)|kommentare|avis(?: clients)?|commentaires|opiniones|reseñas|coment[aá]rios|avaliações|recensioni|commenti|beoordelingen|reacties|opinie|komentarze|отзывы|комментарии|レビュー|コメント)\P{L}*$/iu;

export const isVisitorsHeading = (text: string): boolean => text.length < 60 && HEADING.test(text);

/** Whether its names say that it holds what visitors wrote. An inline element of such a name only counts them. */
export const holdsVisitorsWords = ({ localName }: PageElement, names: string): boolean =>
  !INLINE_ELEMENTS.has(localName) && NAMED.test(names);
