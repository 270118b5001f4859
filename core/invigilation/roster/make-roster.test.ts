import { describe, expect, test } from 'vitest';
import { Random } from '../../../solver/random.ts';
import { groupBy } from '../../collections.ts';
import type { Season } from '../../season/model.ts';
import { checkRoster } from '../check.ts';
import { obstaclesTo } from '../obstacles.ts';
import {
  dutyLines,
  fullDays,
  randomSketch,
  rostered,
  staffedSeason,
  type StaffSketch,
} from '../staffed-season.fixture.ts';
import { dutiesByInvigilator, postsOf } from '../views.ts';

const roster = (sketch: StaffSketch, afresh = false) => dutyLines(rostered(staffedSeason(sketch), afresh));
const loadsOf = (season: Season) =>
  [...dutiesByInvigilator(season).values()].map(({ duties }) => duties.length);
const staffing = (sketch: StaffSketch) =>
  postsOf(rostered(staffedSeason(sketch))).map(({ duties }) => duties.length);

describe('on paper', () => {
  test('someone may stay on in a room that runs late, but not go to another', () => {
    const posts = ['Mon1 Hall 1 late', 'Mon2 Lab 1'];
    expect(roster({ posts, staff: { Kim: {} } })).toHaveLength(1);
    expect(roster({ posts: [...posts, 'Mon2 Hall 1'], staff: { Kim: {} } })).toEqual([
      'Kim Mon1 Hall',
      'Kim Mon2 Hall',
    ]);
  });

  test('a duty does not run into a period in which the person is unavailable', () => {
    const staff = { Kim: { unavailable: ['Mon2'] }, Lee: {} };
    expect(roster({ posts: ['Mon1 Hall 1 late', 'Mon1 Lab 1'], staff })).toEqual([
      'Kim Mon1 Lab',
      'Lee Mon1 Hall',
    ]);
  });

  test('a limited duty is saved for the period that nobody else can do', () => {
    const staff = { Kim: { mostDuties: 1 }, Lee: { unavailable: ['Thu1'] } };
    expect(roster({ posts: ['Mon1 Hall 1', 'Tue1 Hall 1', 'Thu1 Hall 1'], staff })).toEqual([
      'Kim Thu1 Hall',
      'Lee Mon1 Hall',
      'Lee Tue1 Hall',
    ]);
  });

  test('every room of the season gets one before any gets a second', () => {
    const staff = { Kim: { mostDuties: 1 }, Lee: { mostDuties: 1 }, Max: { mostDuties: 1 } };
    expect(staffing({ posts: ['Mon1 Hall 3', 'Mon1 Lab 1', 'Thu1 Hall 1'], staff })).toEqual([1, 1, 1]);
  });

  test('nobody waits through the middle of a day when they need not', () => {
    const lines = roster({
      periods: fullDays(1),
      posts: ['a1 Hall 1', 'b1 Hall 1', 'c1 Hall 1'],
      staff: { Kim: {}, Lee: {} },
    });
    const [first, last] = ['a1', 'c1'].map((period) =>
      lines.find((line) => line.includes(period))!.slice(0, 3),
    );
    expect(first).not.toBe(last);
  });

  test('a pin stays even against a rule, until its room has no exam', () => {
    const duties = ['Kim Mon1 Hall pinned', 'Lee Tue1 Lab pinned'];
    const staff = { Kim: { unavailable: ['Mon1'] }, Lee: {} };
    expect(roster({ posts: ['Mon1 Hall 1'], staff, duties }, true)).toEqual(['Kim Mon1 Hall pinned']);
  });

  test('duties that still hold are kept, unless the roster is made afresh', () => {
    const sketch = {
      posts: ['Mon1 Hall 1', 'Mon2 Hall 1', 'Tue1 Hall 1', 'Thu1 Hall 1'],
      staff: { Kim: { unavailable: ['Thu1'] }, Lee: {} },
      duties: ['Kim Mon1 Hall', 'Kim Mon2 Hall', 'Kim Tue1 Hall', 'Kim Thu1 Hall'],
    };
    expect(roster(sketch)).toEqual([...sketch.duties.slice(0, 3), 'Lee Thu1 Hall']);
    expect(loadsOf(rostered(staffedSeason(sketch), true))).toEqual([2, 2]);
  });

  test('a kept duty moves if a room would otherwise have nobody', () => {
    const duties = ['Kim Mon1 Hall', 'Lee Mon1 Hall'];
    expect(staffing({ posts: ['Mon1 Hall 2', 'Mon1 Lab 1'], staff: { Kim: {}, Lee: {} }, duties })).toEqual([
      1, 1,
    ]);
  });

  test('no staff, or no exams, make an empty roster', () => {
    expect(roster({ posts: ['Mon1 Hall 1'], staff: {} })).toEqual([]);
    expect(roster({ posts: [], staff: { Kim: {} } })).toEqual([]);
  });
});

/** Lower is better: rooms with nobody, then duties not covered, then unevenness. */
function score(counts: number[], needs: number[], loads: number[]): number {
  const missing = needs.reduce((sum, needed, post) => sum + needed - counts[post], 0);
  const empty = counts.filter((count) => count === 0).length;
  return 1e6 * empty + 1e3 * missing + loads.reduce((sum, load) => sum + load ** 2, 0);
}

function bestScore(season: Season): number {
  const [posts, staff] = [postsOf(season), [...dutiesByInvigilator(season).values()]];
  const needs = posts.map(({ needed }) => needed);
  const counts = posts.map(() => 0);
  const search = (step: number): number => {
    if (step === posts.length * staff.length)
      return score(
        counts,
        needs,
        staff.map(({ duties }) => duties.length),
      );
    const [at, own] = [Math.floor(step / staff.length), staff[step % staff.length]];
    const [without, post] = [search(step + 1), posts[at]];
    if (counts[at] === post.needed || obstaclesTo(season, own, post).length > 0) return without;
    const duty = {
      invigilator: own.invigilator.name,
      period: post.period.name,
      room: post.room.name,
      isPinned: false,
    };
    own.duties.push({ duty, post });
    counts[at]++;
    const best = Math.min(without, search(step + 1));
    counts[at]--;
    own.duties.pop();
    return best;
  };
  return search(0);
}

describe('on random seasons', () => {
  test('without overlaps, no roster covers more or is more even', () => {
    const random = new Random(1);
    for (let trial = 0; trial < 120; trial++) {
      const sketch = randomSketch(random, { days: 2, people: 3, use: 0.3, lateness: 0 });
      const season = staffedSeason({ ...sketch, posts: sketch.posts.slice(0, 6) });
      const made = rostered(season);
      const [counts, needs] = [
        postsOf(made).map(({ duties }) => duties.length),
        postsOf(made).map(({ needed }) => needed),
      ];
      expect(score(counts, needs, loadsOf(made)), `trial ${trial}`).toBe(bestScore(season));
    }
  });

  test('with overlaps, the roster is sound, fair, stable and the same whatever the order of the staff', () => {
    const random = new Random(2);
    for (let trial = 0; trial < 120; trial++) {
      const size = { days: 1 + random.below(4), people: 2 + random.below(10), use: 0.7, lateness: 0.3 };
      const season = staffedSeason(randomSketch(random, size));
      const made = rostered(season);
      const staff = [...dutiesByInvigilator(made).values()];
      expect(checkRoster(made)).toEqual([]);
      for (const post of postsOf(made)) {
        expect(post.duties.length).toBeLessThanOrEqual(post.needed);
        if (post.shortfall > 0)
          expect(staff.filter((own) => obstaclesTo(made, own, post).length === 0)).toEqual([]);
      }
      for (const equals of groupBy(staff, ({ invigilator }) =>
        JSON.stringify({ ...invigilator, name: '' }),
      ).values()) {
        const loads = equals.map(({ duties }) => duties.length);
        expect(Math.max(...loads) - Math.min(...loads), `trial ${trial}`).toBeLessThanOrEqual(1);
      }
      expect(dutyLines(rostered(made))).toEqual(dutyLines(made));
      expect(rostered({ ...season, invigilators: season.invigilators.toReversed() }).duties).toEqual(
        made.duties,
      );
    }
  });

  test('whatever the roster was, pins stay and only pins can be at fault', () => {
    const random = new Random(3);
    for (let trial = 0; trial < 120; trial++) {
      const sketch = randomSketch(random, { days: 2, people: 5, use: 0.7, lateness: 0.3 });
      const duties = Object.keys(sketch.staff).flatMap((name) =>
        fullDays(2)
          .filter(() => random.below(2) === 0)
          .map(
            (period) =>
              `${name} ${period.name} ${random.below(2) ? 'Hall' : 'Lab'}${random.below(3) ? '' : ' pinned'}`,
          ),
      );
      const season = staffedSeason({ ...sketch, duties });
      const made = rostered(season);
      const pins = (of: Season) =>
        postsOf(of).flatMap((post) => post.duties.filter(({ isPinned }) => isPinned));
      expect(pins(made)).toEqual(pins(season));
      expect(checkRoster(made).flatMap((fault) => fault.duties.filter(({ isPinned }) => !isPinned))).toEqual(
        [],
      );
    }
  });
});
