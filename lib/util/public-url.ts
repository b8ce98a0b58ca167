import { memoByName } from './memo.ts';
import { isPrivateUrl } from './private-url.ts';
import { isValidWebUrl } from './url.ts';

const DEVELOPMENT_HOST =
  /\.(?:test|invalid|ddev\.site|lndo\.site|docksal\.site|nip\.io|sslip\.io|lvh\.me|localtest\.me|ngrok(?:-free)?\.(?:io|app|dev)|trycloudflare\.com|loca\.lt)$/;
const PREVIEW_LABEL =
  /(?:^|-)(?:(?:beta|demo|staging|stage|stg|dev|develop|test|testing|preview|preprod|sandbox|uat|qa|local)\d*|(?:pr|mr|review)-?\d+)(?:-|$)/;
/** Hosts that give a site an address to use until it has its own. */
const PREVIEW_DOMAINS = `
  amplifyapp.com azurestaticapps.net azurewebsites.net cloudfront.net cloudwaysapps.com firebaseapp.com
  fly.dev flywheelsites.com framer.app herokuapp.com hostingersite.com kinsta.cloud myftpupload.com
  myshopify.com netlify.app ondigitalocean.app onrender.com pages.dev pantheonsite.io platformsh.site
  railway.app replit.dev run.app shopifypreview.com vercel.app web.app webflow.io workers.dev
  wpcomstaging.com wpengine.com wpenginepowered.com`
  .trim()
  .split(/\s+/);

/** These show another site's page under their own address. */
const MIRROR = /(?:^|\.)(?:web\.archive\.org|archive\.(?:ph|is|today)|translate\.goog|cdn\.ampproject\.org)$/;
const IP_ADDRESS = /^(?:[\d.]+|\[.*)$/;

const isPublic = memoByName(
  (url) => isValidWebUrl(url) && !isPrivateUrl(url) && !DEVELOPMENT_HOST.test(new URL(url).hostname),
);

/** Whether the URL is one that the public can reach, as against a developer's machine or a file. */
export const isPublicUrl = (url: string | null | undefined): url is string => !!url && isPublic(url);

/** Whether a public URL may belong to a copy of the site, such as one that is only there to be tried out. */
export const mayBePreview = memoByName((url): boolean => {
  const { hostname, port } = new URL(url);
  if (port || IP_ADDRESS.test(hostname) || MIRROR.test(hostname)) return true;
  const subdomains = hostname.split('.').slice(0, -2);
  return (
    subdomains.some((label) => PREVIEW_LABEL.test(label)) ||
    PREVIEW_DOMAINS.some((domain) => hostname.endsWith(`.${domain}`))
  );
});

/** Where the page is published: at its own URL or, if that is a test server's, at its canonical link. */
export function publicUrlOf(url: string | null, canonical: string | undefined): string | undefined {
  if (!isPublicUrl(canonical)) return isPublicUrl(url) ? url : undefined;
  return isPublicUrl(url) && !(mayBePreview(url) && new URL(url).host !== new URL(canonical).host)
    ? url
    : canonical;
}
