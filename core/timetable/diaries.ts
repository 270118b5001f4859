// Each student's sittings in time order.
import type { Season } from '../season/model.ts';
import { perSeason } from './per-season.ts';
import { placedExams, type Sitting } from './placed-exams.ts';
import { rollOf } from './roll.ts';
import { acceptances } from './supervision.ts';

/** By place on the roll. */
export const diaries = perSeason((season): readonly (readonly Sitting[])[] => {
  const roll = rollOf(season);
  const exams = placedExams(season).map(({ ids, sittings }) => ({
    sittings,
    places: roll.placesOf(ids),
  }));

  // A counting sort into one list: growing a list for each student is slower.
  const counts = new Int32Array(roll.students.length);
  for (const { places } of exams) for (const place of places) counts[place]++;
  const firsts = new Int32Array(counts.length + 1);
  counts.forEach((count, place) => (firsts[place + 1] = firsts[place] + count));
  const next = firsts.slice();
  const all = new Array<Sitting>(firsts[counts.length]);
  for (const { places, sittings } of exams) {
    for (let at = 0; at < places.length; at++) all[next[places[at]]++] = sittings[at];
  }

  const byPlace = roll.students.map((_, place) => all.slice(firsts[place], firsts[place + 1]));
  // An accepted clash can delay a sitting past a later exam's start.
  for (const id of acceptances(season).keys()) byPlace[roll.placeOf(id)!].sort((a, b) => a.start - b.start);
  return byPlace;
});

export function diaryOf(season: Season, id: string): readonly Sitting[] {
  return diaries(season)[rollOf(season).placeOf(id) ?? -1] ?? [];
}
