export function download(name: string, content: string | readonly Blob[]): void {
  // As a plain byte stream, so that the browser neither shows it nor changes its extension.
  const url = URL.createObjectURL(new Blob([content].flat(), { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function fileNameFor(source: string, extension: string): string {
  return `schemascope-${source
    .replace(/^https?:\/\/|[?#].*/g, '')
    .replace(/[^\w.]+/g, '-')
    .slice(0, 60)
    .replace(/^\W+|\W+$/g, '')}.${extension}`;
}
