/** A document's HTML with rules that come after its own. They must hold no user's text. */
export function withStyle(html: string, rules: string): string {
  return html.replace('</head>', () => `<style>${rules}</style></head>`);
}
