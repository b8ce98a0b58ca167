import { own } from '../util/collections.ts';
import { CURRENCY_DECIMALS } from './iso.generated.ts';
import type { Locale } from './locale.ts';
import { plainCharacters, UNKNOWN_LOCALE } from './locale.ts';
import type { Reading } from './reading.ts';
import { guessed, lookedUp } from './reading.ts';

/** schema.org also takes the tickers of cryptocurrencies. */
const TICKERS = new Set('BTC ETH LTC XRP BCH SOL ADA BNB XMR USDT USDC DOGE'.split(' '));
/** Each sign, in upper case and without points, with the currencies that use it. The commonest come first. */
const SIGNS: Record<string, string> = {
  $: 'USD CAD AUD NZD MXN SGD HKD TWD ARS CLP COP UYU BRL DOP CUP NIO MOP JMD TTD BBD BSD BZD FJD NAD XCD',
  '£': 'GBP EGP GIP FKP SHP SYP LBP',
  '¥': 'JPY CNY',
  '￥': 'JPY CNY',
  元: 'CNY TWD HKD',
  C$: 'CAD NIO',
  KR: 'SEK NOK DKK ISK',
  RS: 'INR PKR LKR NPR MUR SCR',
  FR: 'CHF XOF XAF XPF',
  РУБ: 'RUB BYN',
  LEI: 'RON MDL',
  '€': 'EUR',
  EURO: 'EUR',
  EUROS: 'EUR',
  '₹': 'INR',
  '₽': 'RUB',
  '₩': 'KRW',
  원: 'KRW',
  '₺': 'TRY',
  TL: 'TRY',
  '₪': 'ILS',
  '₫': 'VND',
  '₴': 'UAH',
  ГРН: 'UAH',
  '₦': 'NGN',
  '฿': 'THB',
  円: 'JPY',
  ZŁ: 'PLN',
  KČ: 'CZK',
  RP: 'IDR',
  FT: 'HUF',
  R$: 'BRL',
  US$: 'USD',
  CA$: 'CAD',
  AU$: 'AUD',
  A$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
  NT$: 'TWD',
  MX$: 'MXN',
  RMB: 'CNY',
  SOL: 'PEN SOL',
};

/** Codes that are ordinary words unless they are in capitals. */
const WORDS = /^(?:[Aa]ll|[Tt]op|[Cc]up|[Mm]op|[Ss]os|[Xx]xx)$/;

/** ISO 4217 gives these decimals, but their prices have none. */
const PRICED_IN_WHOLE_UNITS = new Set('IDR COP HUF IRR IQD LAK LBP MMK MNT UZS'.split(' '));

/** The digits after the point that ISO 4217 gives a current currency. */
export const decimalsOf = (code: string): number | undefined => own(CURRENCY_DECIMALS, code);

/** The codes that Unicode's CLDR has beside the current table, nearly all past ones. Browsers know only some. */
const OTHER_CODES = new Set(
  `ADP AFA ALK AOK AON AOR ARA ARL ARM ARP ATS AZM BAD BAN BEC BEF BEL BGL BGM BGO BOL BOP BRB BRC BRE BRN
  BRR BRZ BUK BYB BYR CLE CNH CNX CSD CSK CYP DDM DEM ECS ECV EEK ESA ESB ESP FIM FRF GEK GHC GNS GQE GRD
  GWE GWP HRD HRK IEP ILP ILR ISJ ITL KRH KRO LTL LTT LUC LUF LUL LVL LVR MAF MCF MDC MGF MKN MLF MRO MTL
  MTP MVP MXP MZE MZM NIC NLG PEI PES PLZ PTE RHD ROL RUR SDD SDP SIT SKK SLL SRG STD SUR TJR TMM TPE TRL
  UAK UGS USS UYP VEB VEF VNN XCG XEU XFO XFU XRE YDD YUD YUM YUN YUR ZAL ZMK ZRN ZRZ ZWD ZWL ZWR`.split(
    /\s+/,
  ),
);

export const isCurrencyCode = (text: string): boolean =>
  decimalsOf(text) !== undefined || TICKERS.has(text) || OTHER_CODES.has(text);

/** Withdrawn codes that pages still use. */
const SUCCESSORS: Record<string, string> = {
  RUR: 'RUB',
  BYR: 'BYN',
  TRL: 'TRY',
  ROL: 'RON',
  PLZ: 'PLN',
  MXP: 'MXN',
  VEF: 'VES',
  BGL: 'BGN',
  UAK: 'UAH',
};
export const successorOf = (code: string): string | undefined => own(SUCCESSORS, code);

export const priceDecimalsOf = (code: string): number | undefined =>
  PRICED_IN_WHOLE_UNITS.has(code) ? 0 : decimalsOf(code);

const foldSign = (sign: string): string => plainCharacters(sign).toUpperCase().replace(/[ .]/g, '');

/** Whether the page's language, or English, writes the currency so. */
export function isSignOf(code: string, sign: string, { tags }: Locale): boolean {
  if (readCurrency(sign)?.values.includes(code)) return true;
  if (!/^[A-Z]{3}$/.test(code)) return false;
  return tags.some((tag) =>
    (['symbol', 'narrowSymbol', 'name'] as const).some((currencyDisplay) =>
      new Intl.NumberFormat([tag, 'en'], { style: 'currency', currency: code, currencyDisplay })
        .formatToParts(5)
        .some(({ type, value }) => type === 'currency' && foldSign(value) === foldSign(sign)),
    ),
  );
}

export function readCurrency(text: string, { region }: Locale = UNKNOWN_LOCALE): Reading | undefined {
  const sign = text.length > 20 ? '' : foldSign(text);
  const codes = own(SIGNS, sign)?.split(' ') ?? (isCurrencyCode(sign) ? [sign] : []);
  // A currency's code starts with its country's.
  const isLocal = (code: string): number => Number(code.slice(0, 2) === region);
  const sorted = codes.toSorted((a, b) => isLocal(b) - isLocal(a));
  // A word may spell a withdrawn code by chance.
  const isWithdrawn = codes.some((code) => decimalsOf(code) === undefined && !TICKERS.has(code));
  return isWithdrawn || WORDS.test(text.trim()) ? guessed(sorted) : lookedUp(sorted);
}
