/** Lists of names are joined by spaces, which keeps the table small and quick to load. */
export interface VocabularyTable {
  /** Each type's direct parents. */
  types: Record<string, string>;
  properties: Record<string, [domains: string, ranges: string]>;
  /** The enumerations that each member belongs to. */
  members: Record<string, string>;
  superseded: Record<string, string>;
  pending: string[];
}
