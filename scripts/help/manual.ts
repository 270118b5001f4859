// The guide, and every page that can be reached from it, so that no link between pages is a dead end.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Page, renderPage } from './markdown.ts';

export interface Manual {
  /** The guide comes first. */
  pages: Page[];
  /** The pictures that exist, by their path within the folder. */
  images: string[];
  /** Links and pictures that lead nowhere. */
  faults: string[];
}

export function readManual(folder: string): Manual {
  const pages = new Map<string, Page>();
  const add = (name: string): void => {
    const path = join(folder, `${name}.md`);
    if (!pages.has(name) && existsSync(path)) pages.set(name, renderPage(name, readFileSync(path, 'utf8')));
  };
  add('guide');

  const images = new Set<string>();
  const faults: string[] = [];
  // The loop also meets the pages that it adds.
  for (const { name, links, images: shown } of pages.values()) {
    for (const { page, anchor } of links) {
      add(page);
      const headings = pages.get(page)?.headings;
      if (!headings) faults.push(`${name}.md links to ${page}.md, which does not exist.`);
      else if (anchor && !headings.some(({ id }) => id === anchor))
        faults.push(`${name}.md links to #${anchor}, which is not a heading of ${page}.md.`);
    }
    for (const image of shown) {
      if (image.startsWith('images/') && existsSync(join(folder, image))) images.add(image);
      else faults.push(`${name}.md shows ${image}, which is not a file in images/.`);
    }
  }
  return { pages: [...pages.values()], images: [...images], faults };
}
