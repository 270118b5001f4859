// The app's own protocol. It serves the window's files and the documents being printed, and nothing else.
import { protocol } from 'electron';
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const SCHEME = 'sittings';
export const WINDOW_ORIGIN = `${SCHEME}://app`;

// Styles may be inline because a document carries its own, also when the window previews it.
const DOCUMENT_POLICY =
  "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'";
const WINDOW_POLICY = `${DOCUMENT_POLICY}; script-src 'self'; worker-src 'self'; font-src 'self'`;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Documents hold students' details, so they are served from memory and never left on disk. */
const documents = new Map<string, string>();

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function servePages(rendererFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const html = documents.get(url);
    if (html !== undefined) return respond(html, '.html', DOCUMENT_POLICY);
    const path = join(rendererFolder, decodeURIComponent(new URL(url).pathname));
    const allowed = url.startsWith(`${WINDOW_ORIGIN}/`) && path.startsWith(rendererFolder + sep);
    const content = allowed ? await readFile(path).catch(() => null) : null;
    return content ? respond(content, extname(path), WINDOW_POLICY) : new Response(null, { status: 404 });
  });
}

/** Gives `html` an address for as long as `use` takes. */
export async function servingDocument<Result>(
  html: string,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const url = `${SCHEME}://document/${randomUUID()}`;
  documents.set(url, html);
  try {
    return await use(url);
  } finally {
    documents.delete(url);
  }
}

function respond(body: string | Uint8Array, extension: string, policy: string): Response {
  return new Response(body, {
    headers: {
      'Content-Type': CONTENT_TYPES[extension] ?? 'application/octet-stream',
      'Content-Security-Policy': policy,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
