import type { Amount } from '../../stated/amounts.ts';
import { pageUrl } from '../../stated/identity.ts';
import { unique } from '../../util/collections.ts';
import { hostOf } from '../../values/urls.ts';
import type { Source } from './source.ts';

/** These are sold to anyone, unless under a second level as in com.co. */
const FOREIGN_USE = /(?<!\.(?:com|net|org))\.(?:co|bz|do|sh)$/;
const US_ADDRESS =
  /\p{L},? (?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY]),? \d{5}(?:-\d{4})?(?:$|,? (?:US|United States|[|·•]))/u;

/** The countries that the site's domain, language and postal address speak for. */
function countriesOf({ page, locale, lines }: Source): (string | undefined)[] {
  const host = hostOf(pageUrl(page)?.value) ?? '';
  const domain = FOREIGN_USE.test(host) ? undefined : /\.([a-z]{2})$/.exec(host)?.[1]?.toUpperCase();
  // Themes say en-US wherever the shop is. The locale's region may be only a guess from the language or the domain.
  const region = /-([A-Z]{2})$/.exec(locale.tags[0] ?? '')?.[1] ?? (/^(?:ja|sv|da|n[bno]|is|r[ou])$/.test(locale.language ?? '') ? locale.region : undefined);
  const hasUsAddress = lines.all.some(
    ({ text, element }) => text.length < 200 && US_ADDRESS.test(text) && element.closest('footer, address, [class*="footer" i]'),
  );
  return [domain === 'UK' ? 'GB' : domain, region === 'US' ? undefined : region, hasUsAddress ? 'US' : undefined];
}

/** What the sign of an amount can mean on this page: one currency only if a code or the site's country settles it. */
export function currenciesOf({ currency }: Pick<Amount, 'currency'>, source: Source): readonly string[] {
  if (!currency || currency.isSure) return currency ? [currency.value] : [];
  // CAD and COP are other things too, so a code counts only in a short line, or where it is said of prices.
  const written = source.lines.all
    .filter(({ text }) => text.length < 30 || /\p{Sc}|price|currenc/iu.test(text))
    .flatMap(({ text, element }) =>
      (text.match(/\b[A-Z]{3}\b/g) ?? []).filter((code) => currency.values.includes(code) && !source.isByVisitors(element)),
    );
  const countries = countriesOf(source);
  const local = currency.values.filter((code) => countries.includes(code.slice(0, 2)));
  // Other pounds are rarely a bare £.
  const pound = currency.values.filter((code) => code === 'GBP');
  return [unique(written), local, pound].find((codes) => codes.length > 0) ?? currency.values;
}
