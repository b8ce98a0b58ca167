import { unique } from '../../util/collections.ts';
import { quote } from '../../util/words.ts';
import { isDated } from './line-kinds.ts';
import { isPrice } from './product.ts';
import type { Scene } from './scene.ts';

const SORTING =
  /^(?:sort(?: by)?|sortier\p{L}+|trier par|ordenar por|ordina per|sorte(?:er|ra?)|sortuj|сортиров\p{L}+)(?!\p{L})|^並び替え/iu;
const RESULTS =
  /^showing (?:all )?\d|^\(?[\d.,]{2,7} (?:results|products|items|ergebnisse|produkte|artikel|treffer|résultats|produits|resultados|produc?tos|risultati|prodotti|resultaten|producten|produktów|товар(?:а|ов))(?: found| gefunden)?\)?$/i;
const PAGES =
  /^\P{L}*(?:(?:older|newer) (?:posts|entries)|next page|load more(?: posts| products| articles)?|page \d+ of \d+|seite \d+ von \d+|nächste seite|ältere beiträge|page suivante|página siguiente|pagina successiva|volgende pagina|следующая страница)\P{L}*$/iu;

export function addListing({
  page,
  labels,
  byTitle,
  belowTitle,
  afterMenus,
  isIndex,
  publication,
  add,
}: Scene): void {
  const { buyButtons } = page.facts;
  const prices = labels.filter(isPrice).length;
  const results = belowTitle.find((line) => RESULTS.test(line));
  const dates = publication ? 0 : unique(belowTitle.filter(isDated)).length;
  add(buyButtons > 6, 'CollectionPage', 4, `It has ${buyButtons} buy buttons`);
  add(prices >= 20 && !byTitle.some(isPrice), 'CollectionPage', 3, `It shows ${prices} prices`);
  add(
    prices >= 12 && labels.some((line) => SORTING.test(line)),
    'CollectionPage',
    5,
    'It lists prices that can be sorted',
  );
  add(results, 'CollectionPage', 3, `It counts its entries: ${quote(results ?? '')}`);
  add(isIndex, 'CollectionPage', 2, 'Excerpts follow its title');
  add(isIndex || dates >= 5, 'CollectionPage', 2, 'It lists dates below its title');
  add(
    afterMenus.some((line) => PAGES.test(line)),
    'CollectionPage',
    2,
    'It goes on over further pages',
  );
}
