// The addresses of the app's own pages. Each kind has an origin to itself, so none can read another.
import { join, sep } from 'node:path';

export const SCHEME = 'sittings';
export const WINDOW_ORIGIN = `${SCHEME}://app`;
export const DOCUMENT_ORIGIN = `${SCHEME}://document`;
export const HELP_ORIGIN = `${SCHEME}://help`;

export const isOwnAddress = (url: string): boolean => url.startsWith(`${SCHEME}://`);
export const isHelpPage = (url: string): boolean => url.startsWith(`${HELP_ORIGIN}/`);

/** The file that `url` names, unless that lies outside `folder`. Throws if the address is malformed. */
export function fileWithin(folder: string, url: string): string | null {
  const path = join(folder, decodeURIComponent(new URL(url).pathname));
  return path.startsWith(folder + sep) ? path : null;
}
