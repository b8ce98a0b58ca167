export const COPY_FORMATS = {
  script: { label: 'Script element', extension: 'html' },
  json: { label: 'Bare JSON', extension: 'json' },
  react: { label: 'Next.js / React', extension: 'tsx' },
  php: { label: 'WordPress PHP', extension: 'php' },
  razor: { label: 'Razor', extension: 'cshtml' },
  gtm: { label: 'Google Tag Manager', extension: 'html' },
} as const;

export type CopyFormat = keyof typeof COPY_FORMATS;
