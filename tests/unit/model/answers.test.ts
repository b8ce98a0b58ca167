import { describe, expect, test } from 'vitest';
import { outcomeOf, questionOn } from '../../support/model.ts';
import { ANSWERED_PAGES } from '../../support/model-answers.ts';

describe.each(ANSWERED_PAGES)(
  '$title',
  ({ type, title, body, footer = '', language = 'en', honest, lost = [], bad }) => {
    const html = `<!doctype html><html lang="${language}"><title>${title}</title><main>${body}</main><footer>${footer}</footer>`;
    const price = [...honest, ...lost].flat().find(([property]) => property === 'offers.price')?.[2];
    // A currency or a stock line counts only beside a price.
    const draftFor = ([[property]]) =>
      /^offers\.(?!price$)/.test(property) ? { offers: { '@type': 'Offer', price } } : {};
    const outcomeFor = (claims) => outcomeOf(questionOn(html, type, draftFor(claims)), claims);
    const named = (answers) => answers.map((claims) => [claims[0].join(', '), claims]);

    test.each(named(honest))('keeps %s', async (_, claims) => {
      const { suggestions, dropped } = await outcomeFor(claims);
      expect(dropped).toEqual([]);
      expect(suggestions).toHaveLength(1);
    });

    const expectDropped = async (_, claims) => {
      const { suggestions, dropped } = await outcomeFor(claims);
      expect(suggestions).toEqual([]);
      expect(dropped[0].reason).not.toBe('unasked');
    };
    test.each(named(bad))('drops %s', expectDropped);
    test.each(named(lost))('still drops the true %s, as the measurements say', expectDropped);
  },
);
