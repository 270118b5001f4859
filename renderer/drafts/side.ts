import { seasonWithDraft } from '../../core/review/drafts.ts';
import type { Season } from '../../core/season/model.ts';
import { WorkspaceState } from '../workspace-state.svelte.ts';
import type { TimetableName } from './drafts-state.svelte.ts';

/** One of the two timetables in a comparison. */
export interface Side {
  /** As a heading, and within a sentence. */
  title: string;
  phrase: string;
  /** One of its own, so that a list, and every list opened from that, shows this timetable. */
  workspace: WorkspaceState;
}

export function sideOf(season: Season, name: TimetableName): Side {
  const draft = season.drafts.find((each) => each.name === name);
  const phrase = draft ? `“${draft.name}”` : 'the current timetable';
  const shown = draft ? seasonWithDraft(season, draft) : season;
  return {
    title: draft?.name ?? 'Current timetable',
    phrase,
    workspace: new WorkspaceState(() => shown, `In ${phrase}`),
  };
}
