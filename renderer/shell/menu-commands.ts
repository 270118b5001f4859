// The native menu's commands that the window carries out.
import type { Events } from '../../core/protocol.ts';
import type { AppState } from '../app-state.svelte.ts';
import { chooseFiles } from './choose-files.ts';
import { isTextField } from './text-field.ts';

/** The last one opened has the focus, but need not be the last in the page. */
function topDialog(): Element | undefined {
  return document.activeElement?.closest('dialog') ?? [...document.querySelectorAll('dialog[open]')].at(-1);
}

function isTyping(): boolean {
  const field = document.activeElement;
  return isTextField(field) && field.value !== '';
}

export function runMenuCommand(app: AppState, command: Events['menu']): void {
  const dialog = topDialog();
  if (command === 'find') {
    (dialog ?? document).querySelector<HTMLInputElement>('input[type=search]')?.select();
  } else if (command === 'undo' || command === 'redo') {
    // The shortcut belongs to the text being typed, and never changes the season behind a dialog.
    if (dialog || isTyping()) document.execCommand(command);
    else void app.step(command);
  } else if (dialog) {
    // Leaving would throw away what has been typed into it.
  } else if (command === 'import') {
    chooseFiles((files) => app.receive(files));
  } else if (command === 'paste') {
    void app.paste();
  } else if (command === 'backups') {
    app.files.showBackups();
  } else if (command === 'carryOver') {
    app.files.dialog = { name: 'carryOver' };
  } else if (command === 'saveCopy') {
    void app.files.saveCopy();
  } else if (command !== 'print') {
    // A field that saves itself when it is left must be left before its screen goes.
    if (isTextField(document.activeElement)) document.activeElement.blur();
    app.screen = command;
  } else if (app.onprint) {
    app.onprint();
  } else {
    // The preview comes first, so that the user sees what would be printed.
    app.screen = 'publish';
  }
}
