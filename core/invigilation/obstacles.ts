// Why someone cannot be given one more duty: for choosing by hand, and for explaining a shortfall.
import { oralsByExaminer } from '../orals/views.ts';
import type { Season } from '../season/model.ts';
import { clockTime } from '../season/time.ts';
import { absenceDuring, areInTwoPlaces } from './check.ts';
import type { InvigilatorDuties, Post } from './views.ts';
import { dutiesWords } from './wording.ts';

export interface Obstacle {
  /** Someone who is `on duty` in the same period would be moved. Any other obstacle would be a fault. */
  kind: 'unavailable' | 'elsewhere' | 'most duties' | 'most a day' | 'on duty';
  /** It follows the person's name and "is". */
  words: string;
}

/** The gravest first. None means that they are free. */
export function obstaclesTo(
  season: Season,
  { invigilator, duties }: InvigilatorDuties,
  post: Post,
): Obstacle[] {
  const current = duties.find((each) => each.post.period.name === post.period.name);
  const others = duties.filter((each) => each !== current).map((each) => each.post);
  const { mostDuties, mostADay } = invigilator;
  const obstacles: Obstacle[] = [];

  const absence = absenceDuring(season, invigilator, post);
  if (absence) {
    const words = absence.name === post.period.name ? 'unavailable' : `unavailable from ${absence.start}`;
    obstacles.push({ kind: 'unavailable', words });
  }
  for (const { room, start, end } of others.filter((other) => areInTwoPlaces(other, post))) {
    const words =
      start > post.start
        ? `due in ${room.name} at ${clockTime(start)}`
        : `in ${room.name} until ${clockTime(end)}`;
    obstacles.push({ kind: 'elsewhere', words });
  }
  for (const { group, start, end } of oralsByExaminer(season).get(invigilator.name)?.held ?? []) {
    if (start < post.end && post.start < end)
      obstacles.push({ kind: 'elsewhere', words: `examining ${group} at ${clockTime(start)}` });
  }
  if (mostDuties !== null && others.length >= mostDuties)
    obstacles.push({ kind: 'most duties', words: `at their limit of ${dutiesWords(mostDuties)}` });
  if (mostADay !== null && others.filter(({ period }) => period.date === post.period.date).length >= mostADay)
    obstacles.push({ kind: 'most a day', words: `at their limit of ${mostADay} a day` });
  if (current) obstacles.push({ kind: 'on duty', words: `on duty in ${current.duty.room}` });
  return obstacles;
}
