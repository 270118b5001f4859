// All that making a roster needs to know of a season, as plain data that is cheap to send to a worker.
import { heldOrals } from '../../orals/views.ts';
import type { Season } from '../../season/model.ts';
import { postsOf } from '../views.ts';

export interface RosterTask extends Pick<Season, 'periods' | 'invigilators' | 'duties'> {
  /** In time order. */
  posts: { period: string; room: string; start: number; end: number; needed: number }[];
  /** When examiners hold orals. An invigilator of the same name is the same person. */
  orals: { examiner: string; from: number; minutes: number }[];
}

/** Afresh, only the pinned duties are there to be kept. */
export function rosterTask(season: Season, { afresh = false } = {}): RosterTask {
  return {
    periods: season.periods,
    invigilators: season.invigilators,
    duties: season.duties.filter(({ isPinned }) => isPinned || !afresh),
    orals: heldOrals(season).map(({ examiner, start, end }) => ({
      examiner,
      from: start,
      minutes: end - start,
    })),
    posts: postsOf(season).map(({ period, room, start, end, needed }) => ({
      period: period.name,
      room: room.name,
      start,
      end,
      needed,
    })),
  };
}
