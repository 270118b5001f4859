export function isTextField(element: Element | null): element is HTMLInputElement | HTMLTextAreaElement {
  return element?.matches('textarea, input:not([type=checkbox], [type=radio])') ?? false;
}
