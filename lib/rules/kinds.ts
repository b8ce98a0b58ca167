export const SEVERITIES = ['error', 'warning', 'advice'] as const;
export const CATEGORIES = [
  'syntax',
  'vocabulary',
  'values',
  'graph',
  'google',
  'content',
  'headings',
  'page',
  'practice',
  'limit',
] as const;
export const AUTHORITIES = ['json-ld', 'schema.org', 'google', 'accessibility', 'practice'] as const;

export type Severity = (typeof SEVERITIES)[number];
export type Category = (typeof CATEGORIES)[number];
export type Authority = (typeof AUTHORITIES)[number];

export const AUTHORITY_NAMES: Record<Authority, string> = {
  'json-ld': 'JSON-LD',
  'schema.org': 'schema.org',
  google: 'Google',
  accessibility: 'Accessibility',
  practice: 'Common practice',
};

export const PACKS = ['authorship', 'health', 'answer-engines'] as const;
export type Pack = (typeof PACKS)[number];
export const PACK_NAMES: Record<Pack, string> = {
  authorship: 'Authorship',
  health: 'Health',
  'answer-engines': 'Answer engines',
};
