// Known values, as the runtime's Intl writes them and as people type them. Nothing here comes from our readers.

export const LOCALES =
  `en-US en-GB en-IN en-AU en-PH en-CA en-ZA de-DE de-CH de-AT fr-FR fr-CA es-ES es-MX es-AR it-IT pt-BR pt-PT nl-NL sv-SE
  da-DK nb-NO fi-FI pl-PL cs-CZ sk-SK hr-HR sl-SI hu-HU ro-RO bg-BG el-GR tr-TR ru-RU uk-UA lt-LT lv-LV et-EE kk-KZ ja-JP ko-KR zh-CN
  zh-TW th-TH vi-VN id-ID ms-MY hi-IN bn-BD ta-IN ar-EG ar-SA ar-KW he-IL fa-IR sw-KE am-ET`.split(/\s+/);

const CALENDARS = [
  'th-TH-u-ca-buddhist',
  'fa-IR-u-ca-persian',
  'ar-SA-u-ca-islamic-umalqura',
  'ja-JP-u-ca-japanese',
  'zh-TW-u-ca-roc',
  'he-IL-u-ca-hebrew',
  'hi-IN-u-ca-indian',
  'am-ET-u-ca-ethiopic',
  'ar-EG-u-ca-coptic',
  'en-US-u-ca-persian',
  'en-GB-u-ca-buddhist',
];

const CURRENCIES = { USD: 2, EUR: 2, GBP: 2, SEK: 2, INR: 2, JPY: 0, IDR: 0, KWD: 3, CHF: 2, BRL: 2 };
const AMOUNTS = [0.99, 12.5, 199, 1299, 12.345, 150_000, 1_234_567.89];

function* intlPrices(locale) {
  for (const [currency, decimals] of Object.entries(CURRENCIES)) {
    for (const [index, amount] of AMOUNTS.entries()) {
      const known = Number(amount.toFixed(decimals));
      const digits = {
        minimumFractionDigits: Number.isInteger(known) && index % 2 ? 0 : decimals,
        maximumFractionDigits: decimals,
      };
      const currencyDisplay = ['symbol', 'code', 'narrowSymbol', 'name'][index % 4];
      for (const style of [{ style: 'currency', currency, currencyDisplay }, {}])
        yield { text: known.toLocaleString(locale, { ...style, ...digits }), known, currency };
    }
  }
}

const MOMENTS = [
  '2024-03-05T19:00:00',
  '2025-08-21T07:05:09',
  '2026-11-12T00:30:00',
  '2023-07-01T12:15:00',
  '2026-10-30T23:59:59',
];
const DATE_STYLES = [
  {},
  ...['full', 'long', 'medium', 'short'].map((dateStyle) => ({ dateStyle })),
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
];

function* intlDates(locale) {
  for (const style of DATE_STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    for (const moment of MOMENTS)
      yield { text: format.format(new Date(`${moment}Z`)), known: moment.slice(0, 10) };
  }
  for (const [timeStyle, length, dateStyle] of [
    ['short', 16, 'long'],
    ['medium', 19, 'medium'],
  ]) {
    const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC' });
    for (const moment of MOMENTS)
      yield { text: format.format(new Date(`${moment}Z`)), known: moment.slice(0, length) };
  }
  for (const timeZone of ['America/New_York', 'Asia/Kolkata', 'Asia/Manila', 'Europe/London']) {
    const format = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: 'long', timeZone });
    for (const moment of MOMENTS.slice(0, 2))
      yield { text: format.format(new Date(`${moment}Z`)), known: `${moment}Z` };
  }
}

const at = (time) => new Date(`2026-03-05T${time}Z`);
const CLOCKS = [{}, { hour12: true }];

function* intlTimes(locale) {
  for (const clock of CLOCKS) {
    const format = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC', ...clock });
    for (const known of ['00:30', '05:00', '09:15', '12:00', '17:45', '22:00'])
      yield { text: format.format(at(known)), known };
  }
}

function* intlRanges(locale) {
  for (const clock of CLOCKS) {
    const format = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC', ...clock });
    for (const known of [
      '09:00-17:00',
      '17:00-22:00',
      '05:00-10:00',
      '11:30-14:00',
      '13:00-18:30',
      '08:00-11:00',
    ])
      yield { text: `Mon-Fri ${format.formatRange(...known.split('-').map(at))}`, known };
  }
}

function* intlDurations(locale) {
  for (const style of ['long', 'short', 'narrow', 'digital']) {
    const format = new Intl.DurationFormat(locale, { style });
    for (const parts of [
      { minutes: 45 },
      { hours: 1, minutes: 30 },
      { hours: 2 },
      { days: 2, hours: 3 },
      { minutes: 5, seconds: 20 },
      { days: 3 },
    ]) {
      const { days = 0, hours = 0, minutes = 0, seconds = 0 } = parts;
      yield { text: format.format(parts), known: ((days * 24 + hours) * 60 + minutes) * 60 + seconds };
    }
  }
}

const inLocales = (locales, write) =>
  // A page names its language, and hardly ever its calendar.
  locales.flatMap((locale) =>
    Array.from(write(locale), (form) => ({ ...form, language: locale.split('-u-')[0] })),
  );

export const intlForms = {
  price: () => inLocales(LOCALES, intlPrices),
  date: () => inLocales([...LOCALES, ...CALENDARS], intlDates),
  time: () => inLocales(LOCALES, intlTimes),
  range: () => inLocales(LOCALES, intlRanges),
  duration: () => inLocales(LOCALES, intlDurations),
};

/** Each text with what its writer meant; null where that is no single value. */
const TYPED = {
  price: [
    ['$.99', 0.99],
    ['.99 USD', 0.99],
    ['$5', 5],
    ['$ 5.5', 5.5],
    ['US$1,200', 1200],
    ['19.99 (USD)', 19.99],
    ['19.99 (EUR)', null],
    ['from $5', null],
    ['$5/mo', null],
    ['$5 each', 5],
    ['$5+', null],
    ['$5-$10', null],
    ['$5k', 5000],
    ['99¢', 0.99],
    ['$19⁹⁹', 19.99],
    ['$19 99', 19.99],
    ['-$5', -5],
    ['($5)', -5],
    ['199 kr', null],
    ['£5', null],
    ['5 cup', null],
    ['$1.2M', 1_200_000],
    ['was $10 now $8', 8],
    ['$1,2', 1.2],
    ['2 for $5', null],
    ['5%', null],
  ],
  date: [
    ['March 5, 2026', '2026-03-05'],
    ['5th March 2026', '2026-03-05'],
    ['2026-3-5', '2026-03-05'],
    ['3/5/2026', '2026-03-05'],
    ['13/5/2026', '2026-05-13'],
    ['March 5, 2026 7pm', '2026-03-05T19:00'],
    ['March 5, 2026 7:00', '2026-03-05T19:00'],
    ['March 5, 2026 7:00pm-9:00', null],
    ['March 5, 2026 19:00-21:00', null],
    ['2026-03-05 09:00-11:00', null],
    ['2026-03-05 22:00-02:00', null],
    ['2026-03-05 19:00 (UTC)', '2026-03-05T19:00Z'],
    ['2026-03-05 19:00 (CET)', '2026-03-05T18:00Z'],
    ['2026-03-05 19:00 (local time)', null],
    ['March 5, 2026 (postponed)', null],
    ['July 4, 2026 7pm EST', '2026-07-04T23:00Z'],
    ['before March 5, 2026', null],
    ['March 5-7, 2026', null],
    ['3rd Tuesday of March 2026', '2026-03-17'],
    ['March 2026-27', null],
    ['12-13/2026', null],
    ['Monday, March 5, 2026', null],
    ['March 5, 2026 BC', null],
    ['5 March 2026 12:30 am', '2026-03-05T00:30'],
    ['5 March 2026 19:00 GMT+1', '2026-03-05T18:00Z'],
    ['2026-03-05T19:00-21:00', null],
  ],
  time: [
    ['9am', '09:00'],
    ['5', '17:00'],
    ['5:00', '17:00'],
    ['5.30pm', '17:30'],
    ['530', '17:30'],
    ['12 am', '00:00'],
    ['9:00 (weekdays)', null],
    ['9:00-5:00', null],
    ['09:00-11:00', null],
    ['after 5pm', null],
  ],
  range: [
    ['Mon-Fri 5:00-10:00 PM', '17:00-22:00'],
    ['Mon-Fri 9-5', '09:00-17:00'],
    ['Mon-Fri 9-5pm', '09:00-17:00'],
    ['Mon-Fri 9am-5', '09:00-17:00'],
    ['Mon-Fri 11-2pm', '11:00-14:00'],
    ['Mon-Fri 7:00-11:00', '07:00-23:00'],
    ['Mon-Fri 1:00-5:00', '13:00-17:00'],
    ['Mon-Fri 09:00-05:00', '09:00-17:00'],
    ['Mon-Fri 6pm-2', '18:00-02:00'],
    ['Mon-Fri 10:00-10:00', '10:00-22:00'],
    ['Mon-Fri 9am-5pm (EST)', null],
    ['Mon-Fri 9am-5pm except holidays', null],
    ['Mon-Fri 12:00-3:00', '12:00-15:00'],
    ['Mon-Fri 12-9pm', '12:00-21:00'],
  ],
  duration: [
    ['45 min', 2700],
    ['45m', 2700],
    ['P45m', 2700],
    ['P45M', 2700],
    ['1h30', 5400],
    ['1.5 hours', 5400],
    ['1.30 hours', 5400],
    ['1 1/2 hours', 5400],
    ['1½ hours', 5400],
    ['1:30', 5400],
    ['1,000 minutes', 60_000],
    ['10-15 min', null],
    ['45 (seconds)', 45],
    ['20 min (plus chilling)', null],
    ['about 20 min', null],
    ['under 1 hour', null],
    ['2 x 10 min', 1200],
    ['PT1 5M', null],
  ],
};

export const typedForms = (kind) =>
  TYPED[kind].flatMap(([text, known]) =>
    ['en-US', 'en-GB', 'en', undefined].map((language) => ({ text, known, language, currency: 'USD' })),
  );
