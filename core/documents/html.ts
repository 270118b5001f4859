// HTML that is escaped by construction: text becomes markup only by passing through the template.

class Markup {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Markup };

/** False and null leave nothing, so that a part can be written as `condition && markup`. */
export type Content = Markup | string | number | false | null | readonly Content[];

function source(content: Content): string {
  if (content instanceof Markup) return content.toString();
  if (content === false || content === null) return '';
  if (typeof content === 'object') return content.map(source).join('');
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.reduce((result, part, index) => result + source(contents[index - 1]) + part));
}

/** A style sheet. It takes no values, so no user's text can get into one. */
export function css(parts: TemplateStringsArray): Markup {
  return new Markup(parts.join(''));
}

/** The first right-to-left script, Hebrew, begins here. */
const MAY_RUN_BACKWARDS = /[\u0590-\uffff]/;

/**
 * A user's text, isolated so that a right-to-left name does not reorder what is around it. Other text
 * goes without, since every element slows a document of thousands of pages.
 */
export function userText(text: string): Content {
  return MAY_RUN_BACKWARDS.test(text) ? html`<bdi>${text}</bdi>` : text;
}

/** The parts that are not empty, with a separator between them. */
export function joined(parts: readonly Content[], separator: Content = ' · '): Content {
  return parts.filter(Boolean).map((part, index) => (index > 0 ? [separator, part] : part));
}

export function lines(parts: readonly Content[]): Content {
  return joined(parts, html`<br />`);
}

export function bold(content: Content): Markup {
  return html`<b>${content}</b>`;
}
