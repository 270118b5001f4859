import type { Party } from '../../../core/orals/views.ts';
import type { AppState } from '../../app-state.svelte.ts';
import { counted } from '../../format.ts';
import { removingNames } from '../meetings/edits.ts';
import type { OralsState } from '../orals-state.svelte.ts';

export function removeParties(
  app: AppState,
  { meetings }: OralsState,
  parties: readonly Party[],
): Promise<void> {
  const names = parties.map(({ name }) => name);
  const who = names.length === 1 ? names[0] : counted(names.length, 'name');
  return app.attempt(() =>
    app.change(removingNames(meetings, names, `Remove ${who}`), `Removed ${who}, with any meetings.`),
  );
}
