// The app's own protocol. It serves the window's files, the guide and the documents being printed, and nothing else.
import { protocol, type Session } from 'electron';
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { DOCUMENT_ORIGIN, fileWithin, isHelpPage, SCHEME, WINDOW_ORIGIN } from './addresses.ts';

// Styles may be inline because a document carries its own, also when the window previews it.
const DOCUMENT_POLICY =
  "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'";
const HELP_POLICY = `${DOCUMENT_POLICY}; font-src 'self'`;
const WINDOW_POLICY = `${HELP_POLICY}; script-src 'self'; worker-src 'self'`;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** Documents hold students' details, so they are served from memory and never left on disk. */
const documents = new Map<string, string>();

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function servePages(rendererFolder: string): void {
  protocol.handle(SCHEME, ({ url }) => {
    if (url.startsWith(`${WINDOW_ORIGIN}/`)) return serveFile(rendererFolder, url, WINDOW_POLICY);
    if (isHelpPage(url)) return serveFile(join(rendererFolder, 'help'), url, HELP_POLICY);
    const html = documents.get(url);
    return html === undefined ? notFound() : respond(html, '.html', DOCUMENT_POLICY);
  });
}

export function firstScriptServed({ webRequest }: Session): Promise<void> {
  return new Promise((resolve) =>
    webRequest.onCompleted(({ resourceType }) => {
      if (resourceType !== 'script') return;
      webRequest.onCompleted(null);
      resolve();
    }),
  );
}

/** Gives `html` an address for as long as `use` takes. */
export async function servingDocument<Result>(
  html: string,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const url = `${DOCUMENT_ORIGIN}/${randomUUID()}`;
  documents.set(url, html);
  try {
    return await use(url);
  } finally {
    documents.delete(url);
  }
}

async function serveFile(folder: string, url: string, policy: string): Promise<Response> {
  try {
    const path = fileWithin(folder, url);
    return path ? respond(await readFile(path), extname(path), policy) : notFound();
  } catch {
    return notFound();
  }
}

function notFound(): Response {
  return new Response(null, { status: 404 });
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
