// `npm run bench:repair -- FOLDER`: late changes to a scheduled Nottingham, and what repairing them disturbs.
import { Command } from 'commander';
import { checkTimetable, unplacedExams } from '../core/check/check-timetable.ts';
import { spreadFigures } from '../core/check/spread.ts';
import { groupBy } from '../core/collections.ts';
import { compareTimetables } from '../core/review/compare.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Season } from '../core/season/model.ts';
import { inTimeOrder } from '../core/season/time.ts';
import { markdown, shown } from './figures.ts';
import { LATE_ENROLMENTS, lateEnrolments } from './late-enrolments.ts';
import { loadSeason, scheduled } from './seasons.ts';

const SEEDS = [1, 2, 3, 4, 5];
const SECONDS = 10;

/** The last day that is not the only choice of some rule. */
function withoutDay(season: Season): Season {
  const days = [...groupBy(inTimeOrder(season.periods), ({ date }) => date).values()].map((periods) =>
    periods.map(({ name }) => name),
  );
  const confining = season.rules.filter(({ kind }) => kind === 'only in periods');
  const names = days.findLast((day) =>
    confining.every(({ periods }) => periods.some((name) => !day.includes(name))),
  )!;
  return applyEdit(season, { type: 'remove', table: 'periods', names });
}

function withoutRoom(season: Season): Season {
  const named = new Set(season.rules.flatMap(({ rooms }) => rooms));
  const [{ name }] = season.rooms.filter((room) => !named.has(room.name)).sort((a, b) => b.seats - a.seats);
  return applyEdit(season, { type: 'remove', table: 'rooms', names: [name] });
}

async function row(label: string, published: Season, changed: Season): Promise<string[]> {
  const began = performance.now();
  const repaired = await scheduled(changed, { seconds: SECONDS, repair: true });
  const seconds = (performance.now() - began) / 1000;
  const { exams, students } = compareTimetables(published, repaired);
  const counts = [
    checkTimetable(changed).filter(({ kind }) => kind === 'clash').length,
    unplacedExams(changed).length,
    exams.filter(({ hasNewTime }) => hasNewTime).length,
    students.size,
    unplacedExams(repaired).length,
    spreadFigures(repaired).strain - spreadFigures(published).strain,
  ];
  return [label, ...counts.map((count) => shown(count, 0)), `${seconds.toFixed(1)} s`];
}

await new Command('npm run bench:repair --')
  .argument('<folder>', 'holds seasons/')
  .action(async (folder: string) => {
    const published = await scheduled(loadSeason(folder, 'nottingham'), { seconds: SECONDS });
    const rows: string[][] = [];
    for (const seed of SEEDS)
      rows.push(
        await row(
          `${LATE_ENROLMENTS} late enrolments, seed ${seed}`,
          published,
          applyEdit(published, { type: 'enrol', rows: lateEnrolments(published, seed) }),
        ),
      );
    rows.push(await row('The largest room that no rule names is lost', published, withoutRoom(published)));
    rows.push(await row('A whole day is lost', published, withoutDay(published)));
    const columns = [
      'Change',
      'New clashes',
      'Lost their period',
      'Exams moved',
      'Calendars changed',
      'Left out',
      'Added strain',
      'Time',
    ];
    console.log(markdown({ title: 'Repair', columns, rows }));
  })
  .parseAsync();
