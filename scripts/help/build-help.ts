// Writes the pages that the Help menu shows, from docs/.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, inNodeModules } from '../run.ts';
import { aboutPage } from './about.ts';
import { readManual } from './manual.ts';
import type { Page } from './markdown.ts';

const ASSETS = {
  'tokens.css': join(checkout, 'renderer/styles/tokens.css'),
  'help.css': join(import.meta.dirname, 'help.css'),
  'inter.woff2': inNodeModules('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
};

export function buildHelp(outFolder: string, packageFolders: Iterable<string>): void {
  const docs = join(checkout, 'docs');
  const { pages, images, faults } = readManual(docs);
  for (const fault of faults) console.warn(fault);

  const [guide] = pages;
  const about = aboutPage(packageFolders);
  // Pages that the guide does not name itself, such as those for developers, stay out of the contents.
  const named = pages.filter((page) => page === guide || guide.links.some((link) => link.page === page.name));

  mkdirSync(outFolder, { recursive: true });
  for (const page of [...pages, about]) {
    const listed = page === about || named.includes(page) ? [...named, about] : [...named, page, about];
    writeFileSync(join(outFolder, `${page.name}.html`), wholePage(page, listed));
  }
  for (const image of images) cpSync(join(docs, image), join(outFolder, image));
  for (const [name, source] of Object.entries(ASSETS)) cpSync(source, join(outFolder, name));
}

/** The text comes before the contents, so that the keyboard reaches it first. */
function wholePage(page: Page, listed: Page[]): string {
  const entries = listed.map((each) =>
    each === page ? currentEntry(page) : `<li><a href="${each.name}.html">${each.title}</a></li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${page.title} – Sittings</title>
<link rel="stylesheet" href="tokens.css">
<link rel="stylesheet" href="help.css">
<main>${page.body}</main>
<nav aria-label="Contents"><ul>${entries.join('')}</ul></nav>
</html>`;
}

function currentEntry({ title, headings }: Page): string {
  const sections = headings
    .filter(({ level }) => level === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${text}</a></li>`);
  return `<li><a href="#" aria-current="page">${title}</a><ul>${sections.join('')}</ul></li>`;
}
