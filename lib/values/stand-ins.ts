/** In the order English, German and Dutch, the Romance languages, and others. */
const WORDS = `
  unknown unspecified unassigned unavailable unbranded noname generic others? various misc default uncategori[sz]ed
  empty blank test tb[acd] x{3,} nil
  unbekannt markenlos sonstiges? andere diverse k\\.\\s?a\\.? onbekend overige?
  inconnue? autres? aucune? générique desconocid[ao] otr[ao]s? ningun[ao] gen[eé]ric[ao] sconosciut[ao] altr[io]
  nessun[ao] desconhecid[ao] outr[ao]s? nenhuma? n\\.\\s?[cd]\\.?
  brak inn[ae] нет неизвестно другое なし 不明 その他 无 無 其他 없음 기타`;

/** What shops enter where there is no name. PHP reads the pattern as JavaScript does. */
export const SAYS_NONE = new RegExp(
  `^(?:no|non|not|does not|without|sans|sin|sem|senza|ohne|keine?|nicht|geen|niet|без)[ -]|^(?:${WORDS.trim().split(/\s+/).join('|')})$`,
  'iu',
);
