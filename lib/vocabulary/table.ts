/** Lists of names are joined by spaces, which keeps the table small and quick to load. */
export interface VocabularyTable {
  /** Each type's direct parents. */
  types: Record<string, string>;
  properties: Record<string, [domains: string, ranges: string]>;
  /** The enumerations that each member belongs to. */
  members: Record<string, string>;
  superseded: Record<string, string>;
  /** A 1 or a 0 for each name of namesIn. */
  pending: string;
}

export const namesIn = ({ types, properties, members }: VocabularyTable): string[] =>
  [types, properties, members].flatMap(Object.keys);
