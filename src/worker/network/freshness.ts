// HTTP revalidation of a cached list: whether it is still current, and who may see it.
import type { Address } from '../../protocol/messages.js';

/** What a server says of a file. Entries of the first release lack the last two. */
export interface FileVersion {
  etag: string | null;
  lastModified: string | null;
  length: string | null;
  /** Where redirects ended, without the query, which a signature changes every time. */
  location?: string;
  /** It may depend on cookies. Those cannot be compared, so only the server can vouch for it. */
  isPersonal?: boolean;
}

export const locationOf = ({ url }: Response) => url.split('?')[0];

export function versionOf(
  response: Response,
  { headers: sent, credentials }: Address,
): FileVersion {
  const { headers } = response;
  const isPersonal =
    credentials !== 'omit' &&
    (credentials !== undefined ||
      /cookie|\*/i.test(headers.get('vary') ?? '') ||
      (sent.length === 0 && hasDirective(response, 'private')));
  return {
    etag: headers.get('etag'),
    lastModified: headers.get('last-modified'),
    length: headers.get('content-length'),
    location: locationOf(response),
    isPersonal,
  };
}

export function hasDirective({ headers }: Response, directive: string): boolean {
  return (headers.get('cache-control') ?? '').toLowerCase().includes(directive);
}

export function isSameVersion(now: FileVersion, kept: FileVersion): boolean {
  if (now.location !== (kept.location ?? now.location)) return false;
  if (now.etag || kept.etag || now.isPersonal) return !!now.etag && now.etag === kept.etag;
  return !!now.lastModified && now.lastModified === kept.lastModified && now.length === kept.length;
}

/** Headers that ask for the file only if it has changed. Another origin might refuse them. */
export function ifChanged(kept: FileVersion, url: string): [string, string][] {
  const { etag, lastModified, location = url, isPersonal } = kept;
  if ([url, location].some((one) => new URL(one).origin !== globalThis.origin)) return [];
  if (etag) return [['if-none-match', etag]];
  return lastModified && !isPersonal ? [['if-modified-since', lastModified]] : [];
}
