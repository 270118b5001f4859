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

export function sideShowing(season: Season, title: string, phrase: string): Side {
  return { title, phrase, workspace: new WorkspaceState(() => season, `In ${phrase}`) };
}

export function sideOf(season: Season, name: TimetableName): Side {
  const draft = season.drafts.find((each) => each.name === name);
  return draft
    ? sideShowing(seasonWithDraft(season, draft), draft.name, `“${draft.name}”`)
    : sideShowing(season, 'Current timetable', 'the current timetable');
}
