/** Raised whenever the same markup may score differently. The first release stated none. */
export const SCORE_METHOD = 2;

export const TIERS = ['required', 'recommended', 'optional'] as const;
export type Tier = (typeof TIERS)[number];
export const WEIGHTS: Record<Tier, number> = { required: 3, recommended: 2, optional: 1 };
