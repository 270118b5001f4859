/** Shows the system's file chooser. It takes any file: the importer goes by content, not by name. */
export function chooseFiles(onchosen: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => onchosen([...(input.files ?? [])]));
  input.click();
}
