// The periods that lack invigilators, each with the reason in plain words.
import { groupBy } from '../collections.ts';
import type { Period, Season } from '../season/model.ts';
import { listed, periodWords } from '../season/wording.ts';
import { perSeason } from '../timetable/per-season.ts';
import { type Obstacle, obstaclesTo } from './obstacles.ts';
import { dutiesByInvigilator, type InvigilatorDuties, type Post, postsOf } from './views.ts';

export interface Shortfall {
  period: Period;
  /** Those that are short. */
  posts: Post[];
  missing: number;
  reason: string;
}

type Standing = Obstacle['kind'] | 'free';

const EXCUSES: [Standing, string][] = [
  ['unavailable', 'unavailable'],
  ['elsewhere', 'in another room for an overlapping duty'],
  ['most duties', 'at their limit for the season'],
  ['most a day', 'at their limit for the day'],
];

const are = (count: number): string => (count === 0 ? 'none is' : count === 1 ? '1 is' : `${count} are`);

/** In time order. */
export const shortfallsOf = perSeason((season): readonly Shortfall[] =>
  [...groupBy(postsOf(season), ({ period }) => period)].flatMap(([period, all]) => {
    const posts = all.filter(({ shortfall }) => shortfall > 0);
    const missing = posts.reduce((sum, { shortfall }) => sum + shortfall, 0);
    return missing === 0 ? [] : [{ period, posts, missing, reason: reasonFor(season, all, posts) }];
  }),
);

function reasonFor(season: Season, all: readonly Post[], short: readonly Post[]): string {
  const byEnd = short.toSorted((a, b) => a.end - b.end);
  const staff = groupBy(dutiesByInvigilator(season).values(), (own) => standingOf(season, own, byEnd));
  const count = (standing: Standing): number => staff.get(standing)?.length ?? 0;
  const needed = all.reduce((sum, post) => sum + post.needed, 0);
  const start = `${are(needed)} needed on ${periodWords(all[0].period)}`;

  if (count('free') > 0)
    return `${start}, and ${are(count('on duty'))} on duty. Of the others, ${are(count('free'))} free.`;
  const excuses = EXCUSES.filter(([kind]) => count(kind) > 0).map(
    ([kind, words]) => `${are(count(kind))} ${words}`,
  );
  const crowded = all.filter((post) => post.duties.length > post.needed).map(({ room }) => room.name);
  return [
    `${start}, and ${are(count('on duty'))} free.`,
    excuses.length > 0 ? `Of the others, ${listed(excuses)}.` : 'There is nobody else on the staff list.',
    ...(crowded.length > 0 ? [`There are more than are needed in ${listed(crowded)}.`] : []),
  ].join(' ');
}

/** The post that ends first is the easiest to take, unless the person can stay on in the room of another. */
function standingOf(season: Season, own: InvigilatorDuties, byEnd: readonly Post[]): Standing {
  const [first] = byEnd;
  const near = own.duties.filter(({ post }) => post.start < first.end && first.start < post.end);
  if (near.some(({ post }) => post.period === first.period)) return 'on duty';
  const post = byEnd.find(({ room }) => near.some((each) => each.post.room === room)) ?? first;
  return obstaclesTo(season, own, post)[0]?.kind ?? 'free';
}
