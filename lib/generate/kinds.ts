export const GENERATED_TYPES = [
  'Article',
  'BlogPosting',
  'NewsArticle',
  'WebSite',
  'WebPage',
  'CollectionPage',
  'ProfilePage',
  'Organization',
  'LocalBusiness',
  'Service',
  'Product',
  'Event',
  'Recipe',
  'FAQPage',
  'HowTo',
  'BreadcrumbList',
  'VideoObject',
  'MedicalWebPage',
] as const;

export type GeneratedType = (typeof GENERATED_TYPES)[number];
