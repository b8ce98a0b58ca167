export const LIMITS = {
  blockCharacters: 10_000_000,
  blockDepth: 200,
  blocks: 2_000,
  markupCharacters: 50_000_000,
  repeatedCharacters: 10_000_000,
  headings: 20_000,
  pageBytes: 50_000_000,
  requestMilliseconds: 30_000,
  redirects: 10,
  sitemapBytes: 52_428_800,
  sitemapUrls: 50_000,
} as const;
