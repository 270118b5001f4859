// Times the roster on an invented season of 160 rooms, 1,500 staff and 300 periods.
import { makeRoster } from '../core/invigilation/roster/make-roster.ts';
import type { RosterTask } from '../core/invigilation/roster/task.ts';
import { clockDate, MINUTES_A_DAY, startMinute } from '../core/season/time.ts';
import { Random } from '../solver/random.ts';

const STARTS = ['09:00', '11:30', '14:00'];
const FIRST_DAY = startMinute({ date: '2027-01-04', start: '00:00' });

/** Every room is in use in every period and needs one to three. A fifth of them run into the next period. */
function inventTask(limit: (random: Random) => number | null): RosterTask {
  const random = new Random(1);
  const periods = Array.from({ length: 300 }, (_, index) => ({
    name: `P${index}`,
    date: clockDate(FIRST_DAY + Math.floor(index / STARTS.length) * MINUTES_A_DAY),
    start: STARTS[index % STARTS.length],
    minutes: 120,
  }));
  const posts = periods.flatMap((period) =>
    Array.from({ length: 160 }, (_, room) => ({
      period: period.name,
      room: `R${room}`,
      start: startMinute(period),
      end: startMinute(period) + (random.below(5) === 0 ? 180 : 120),
      needed: 1 + random.below(3),
    })),
  );
  const invigilators = Array.from({ length: 1500 }, (_, index) => {
    const absence = random.fraction() * 0.6;
    return {
      name: `S${index}`,
      department: '',
      unavailable: periods.filter(() => random.fraction() < absence).map(({ name }) => name),
      mostDuties: limit(random),
      mostADay: random.below(2) === 0 ? 2 : null,
    };
  });
  return { orals: [], periods, posts, invigilators, duties: [] };
}

const TASKS = {
  'enough staff': inventTask((random) => (random.below(5) === 0 ? 20 : null)),
  'too few': inventTask(() => 50),
};
for (const [name, task] of Object.entries(TASKS)) {
  const started = performance.now();
  const duties = makeRoster(task);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const needed = task.posts.reduce((sum, post) => sum + post.needed, 0);
  console.log(`${name}: ${duties.length} of ${needed} duties in ${seconds} s`);
}
