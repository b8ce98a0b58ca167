import type { Value } from '../../graph/model.ts';
import { entitiesAt, mainEntities, valuesAt } from '../../graph/query.ts';
import { stated } from '../../stated/stated.ts';
import { TextIndex } from '../../stated/text-index.ts';
import { lazy } from '../../util/memo.ts';
import { count, quote } from '../../util/words.ts';
import { comparable } from '../../values/html-text.ts';
import { contentRule, offerFromPage } from '../shared/content-rule.ts';
import { isLeftOver } from '../shared/left-over.ts';

const NEARLY_ALL = 0.9;

/** What follows a question may be the next question, or a button, where answers load on demand. */
function asAnswer(text: string | undefined, questions: readonly string[]): string | undefined {
  const isSentence = /[.!。！]/.test(text ?? '') && !/[?？]\s*$/.test(text ?? '');
  const folded = comparable(text ?? '');
  return isSentence && !questions.some((question) => folded.includes(question)) ? text : undefined;
}

export const faqMismatch = contentRule({
  id: 'faq-mismatch',
  why: 'Marked-up questions and answers must be on the page. A closed accordion counts.',
  *check(visible, subject) {
    const faqs = mainEntities(subject.graph, 'FAQPage').filter((faq) => !isLeftOver(faq, subject));
    if (faqs.length === 0) return;
    const dormant = lazy(() => new TextIndex(comparable(visible.page.facts.dormantText ?? '')));
    const onPage = new Map(
      visible.page.facts.questions.map(({ question, answer }) => [comparable(question), answer]),
    );
    const isAbsent = (value: Value | undefined): value is Value & { text: string } =>
      value?.text !== undefined &&
      visible.lacks(value.text) &&
      dormant().shareOf(comparable(value.text)) < NEARLY_ALL;
    for (const faq of faqs) {
      const pairs = entitiesAt(faq, 'mainEntity').map((entry) => ({
        question: valuesAt(entry, 'name')[0],
        answer: valuesAt(entry, 'acceptedAnswer.text')[0],
      }));
      // A question that is reworded on the page still has its answer there.
      const absent = pairs.filter(
        ({ question, answer }) => isAbsent(question) && (!answer || isAbsent(answer)),
      );
      const first = absent[0]?.question;
      if (first) {
        yield {
          message: `The question ${quote(first.text ?? '', 80)} is not on the page${absent.length > 1 ? `, nor ${absent.length > 2 ? 'are' : 'is'} ${count(absent.length - 1, 'other')}` : ''}.`,
          remedy: 'Show each question and its answer, or take it out of the markup.',
          at: first.json,
          property: 'name',
        };
      }
      // Some accordions add an answer only when it is opened.
      const showsAnswers =
        pairs.some(({ answer }) => answer && !isAbsent(answer)) &&
        pairs.filter(({ answer }) => isAbsent(answer)).length * 2 <= pairs.length;
      const questions = pairs
        .slice(0, 100)
        .map(({ question }) => comparable(question?.text ?? ''))
        .filter(Boolean);
      for (const { question, answer } of pairs) {
        const shown = asAnswer(onPage.get(comparable(question?.text ?? '')), questions);
        if (!isAbsent(answer) || isAbsent(question) || !(shown || showsAnswers)) continue;
        yield {
          message: `The markup answers ${quote(question?.text ?? '', 50)} with ${quote(answer.text, 50)}, ${shown ? `but the page says ${quote(shown, 50)}` : 'which is not on the page'}.`,
          remedy: 'Use the answer that visitors see.',
          at: answer.json,
          property: 'text',
          shown: question?.text,
          fix: offerFromPage(answer, stated(shown, 'the answer on the page')),
        };
      }
    }
  },
});
