import type { Amount } from '../../stated/amounts.ts';
import { pageUrl } from '../../stated/identity.ts';
import type { Page } from '../../stated/stated.ts';
import { unique } from '../../util/collections.ts';
import { hostOf } from '../../values/urls.ts';
import type { Source } from './source.ts';

/** These are sold to anyone, unless under a second level as in com.co. */
const FOREIGN_USE = /(?<!\.(?:com|net|org))\.(?:co|bz|do|sh)$/;
const US_ADDRESS =
  /\p{L},? (?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY]),? \d{5}(?:-\d{4})?(?:$|,? (?:US|United States|[|·•]))/u;

/** Each is the language of one country that has its own sign. */
const NATIONAL = /^(?:ja|sv|da|n[bno]|is|ro|ru)$/;

const regionOf = (tag: string | undefined): string | undefined =>
  /[-_]([a-z]{2})$/i.exec(tag ?? '')?.[1]?.toUpperCase();

/** The country whose edition of the site this is, by its hreflang links or the start of its path. */
function editionOf({ facts }: Page, url: string): string | undefined {
  const regional = (facts.alternates ?? []).filter(({ language }) => regionOf(language));
  const [own, other] = unique(
    regional.filter((link) => link.url === url).map(({ language }) => regionOf(language)),
  );
  const inPath = /^https?:\/\/[^/]+\/(?:[a-z]{2}[-_]([a-z]{2})|(us|au|nz|mx))\//i.exec(url);
  const hasEditions = regional.some(({ language }) => regionOf(language) !== own);
  return (hasEditions && !other ? own : undefined) ?? (inPath?.[1] ?? inPath?.[2])?.toUpperCase();
}

/** The countries that the site speaks for. Where it has editions, only this one counts. */
function countriesOf({ page, locale, lines }: Source): string[] {
  const url = pageUrl(page)?.value ?? '';
  const edition = editionOf(page, url);
  if (edition) return [edition];
  const host = hostOf(url) ?? '';
  const domain = FOREIGN_USE.test(host) ? undefined : /\.([a-z]{2})$/.exec(host)?.[1]?.toUpperCase();
  const region = NATIONAL.test(locale.language ?? '') ? locale.region : regionOf(locale.tags[0]);
  const hasUsAddress = lines.all.some(
    ({ text, element }) =>
      text.length < 200 && US_ADDRESS.test(text) && element.closest('footer, address, [class*="footer" i]'),
  );
  return [
    domain === 'UK' ? 'GB' : (domain ?? []),
    // Themes say en-US wherever the shop is.
    region === 'US' ? [] : (region ?? []),
    hasUsAddress ? 'US' : [],
  ].flat();
}

/** What the sign of an amount can mean on this page: one currency only if a code or the site's country settles it. */
export function currenciesOf({ currency }: Pick<Amount, 'currency'>, source: Source): readonly string[] {
  if (!currency || currency.isSure) return currency ? [currency.value] : [];
  // CAD and COP are other things too, so a code counts only in a short line, or where it is said of prices.
  const written = source.lines.all
    .filter(({ text }) => text.length < 30 || /\p{Sc}|price|currenc/iu.test(text))
    .flatMap(({ text, element }) =>
      (text.match(/\b[A-Z]{3}\b/g) ?? []).filter(
        (code) => currency.values.includes(code) && !source.isByVisitors(element),
      ),
    );
  const countries = countriesOf(source);
  const local = currency.values.filter((code) => countries.includes(code.slice(0, 2)));
  // Other pounds are rarely a bare £.
  const pound = currency.values.filter((code) => code === 'GBP');
  return [unique(written), local, pound].find((codes) => codes.length > 0) ?? currency.values;
}
