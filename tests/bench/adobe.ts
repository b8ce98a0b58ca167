import Validator from '@adobe/structured-data-validator';
import WebAutoExtractor from '@marbec/web-auto-extractor';

/** As its README shows. It throws on some pages, which still count. */
export async function validate(html, vocabulary) {
  try {
    const extractor = new WebAutoExtractor({ addLocation: true, embedSource: ['rdfa', 'microdata'] });
    return await new Validator(vocabulary).validate(extractor.parse(html));
  } catch (error) {
    return [String(error)];
  }
}
