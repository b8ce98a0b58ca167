// https://github.com/standard-webhooks/standard-webhooks/blob/main/spec/standard-webhooks.md
import { fromBase64, toBase64 } from '../../util/base64.ts';

const PREFIX = 'whsec_';
const FEWEST_BYTES = 24;

export const newSecret = (): string => PREFIX + toBase64(crypto.getRandomValues(new Uint8Array(32)));

/** The key signs, and cannot be read back. No error quotes the secret. */
export async function signingKey(secret: string): Promise<CryptoKey> {
  const base64 = secret.trim().replace(/^whsec_/, '');
  if (!/^(?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}(?:==)?|[a-z\d+/]{3}=?)?$/i.test(base64))
    throw new Error(`the secret must be ${PREFIX} and then base64`);
  const bytes = fromBase64(base64);
  if (bytes.length < FEWEST_BYTES) throw new Error(`the secret must hold at least ${FEWEST_BYTES} bytes`);
  return crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
}

/** The timestamp is the attempt's, since receivers reject an old one. */
export async function signedHeaders(
  key: CryptoKey,
  id: string,
  body: string,
  now: number,
): Promise<Record<string, string>> {
  const timestamp = String(Math.floor(now / 1000));
  const signature = await crypto.subtle.sign(
    'HMAC',
    key,
    new TextEncoder().encode(`${id}.${timestamp}.${body}`),
  );
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${toBase64(new Uint8Array(signature))}`,
  };
}
