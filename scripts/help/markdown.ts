// One page of docs/ as HTML. A link that would lead out of the guide becomes text that says where to look.
import { Marked, type Tokens } from 'marked';
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id';
import { html } from '../../core/documents/html.ts';

export interface Page {
  /** `rules` for `rules.md`. */
  name: string;
  /** This, the body and the headings' texts are HTML. */
  title: string;
  body: string;
  headings: { id: string; level: number; text: string }[];
  /** To this page and to others, in order. */
  links: { page: string; anchor?: string }[];
  /** Paths within docs/. */
  images: string[];
}

const PAGE_LINK = /^(?:(?:\.\/)?([\w-]+)\.md)?(?:#(.+))?$/;

export function renderPage(name: string, markdown: string): Page {
  const links: Page['links'] = [];
  const images: string[] = [];
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'image') images.push(token.href);
    },
    renderer: {
      link({ href, text, tokens }: Tokens.Link) {
        const label = this.parser.parseInline(tokens);
        const match = PAGE_LINK.exec(href);
        if (!match) return text === href ? label : `${label} ${whereToLook(href)}`;
        const [, page = name, anchor] = match;
        links.push({ page, anchor });
        return `<a href="${page}.html${anchor ? `#${anchor}` : ''}">${label}</a>`;
      },
    },
  });
  const body = marked.parse(markdown, { async: false });
  const headings = getHeadingList().map(({ id, level, text }) => ({
    id,
    level,
    text: text.replace(/<.*?>/g, ''),
  }));
  return { name, title: headings.at(0)?.text ?? name, body, headings, links, images };
}

function whereToLook(href: string): string {
  const place = URL.canParse(href) ? href : `${href.replace(/^\.\.\/|#.*/g, '')} in the source code`;
  return String(html`<span class="muted">(${place})</span>`);
}
