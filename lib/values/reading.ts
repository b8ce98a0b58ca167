/** What a badly written value means. It is sure when there is no other way to read it. */
export interface Reading {
  value: string;
  isSure: boolean;
}

export const sure = (value: string): Reading => ({ value, isSure: true });
export const likely = (value: string): Reading => ({ value, isSure: false });
