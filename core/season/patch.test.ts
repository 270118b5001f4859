import { expect, test } from 'vitest';
import { Random } from '../../solver/random.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import { randomSeason } from '../check/random-season.fixture.ts';
import { InputError } from '../errors.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import type { Edit } from './edit-schema.ts';
import { applyEdit } from './edits.ts';
import { decodeSeason, encodeSeason } from './encoded.ts';
import type { Season } from './model.ts';
import { packSeason, unpackSeason } from './packed.ts';
import { patchBetween, patched } from './patch.ts';

const throughText = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

function move(season: Season, exam: string, period: string, room: string | undefined): Edit {
  const ids = room === undefined ? [] : (candidatesByExam(season).get(exam) ?? []);
  const seats = ids.map((student, at) => ({ student, exam, room: room!, number: at + 1 }));
  return {
    type: 'timetable',
    description: '',
    change: { exams: [exam], placements: [{ exam, period }], seats },
  };
}

function randomEdit(season: Season, random: Random): Edit {
  const one = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const [student, exam, period] = [one(season.students), one(season.exams), one(season.periods)];
  const moved = move(season, exam.code, period.name, one(season.rooms)?.name);
  return one<Edit>([
    ...new Array(6).fill(moved),
    { type: 'student', row: { ...student, extraTimePercent: one([0, 50]) }, replaces: student.id },
    { type: 'student', row: { ...student, id: `${student.id}+` }, replaces: student.id },
    { type: 'exam', row: { ...exam, minutes: one([null, 60, 180]) }, replaces: exam.code },
    { type: 'period', row: { ...period, start: one(['08:00', '10:30']) }, replaces: period.name },
    { type: 'settings', settings: { defaultMinutes: one([45, 200]) } },
    { type: 'enrol', rows: [{ student: student.id, exam: exam.code }] },
    { type: 'withdraw', rows: [one(season.enrolments)] },
    { type: 'keepDraft', name: one(['A', 'B']) },
    { type: 'restoreDraft', name: 'A' },
  ]);
}

/** The seasons of a walk that now and then steps back, as Undo does. */
function* walk(seed: number): Generator<Season> {
  const random = new Random(seed);
  const seasons = [randomSeason(seed)];
  for (let step = 0; step < 30; step++) {
    try {
      if (seasons.length > 1 && random.below(6) === 0) seasons.pop();
      else seasons.push(applyEdit(seasons.at(-1)!, randomEdit(seasons.at(-1)!, random)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    yield seasons.at(-1)!;
  }
}

function unordered({ enrolments, seats, drafts, ...rest }: Season) {
  const sorted = (rows: readonly object[]) => rows.map((row) => Object.entries(row).sort().join()).sort();
  const draftSeats = drafts.map((draft) => ({ ...draft, seats: sorted(draft.seats) }));
  return { ...rest, enrolments: sorted(enrolments), seats: sorted(seats), drafts: draftSeats };
}

test('patches bring the copy to each season, and what is kept from earlier ones is never stale', () => {
  for (let seed = 1; seed <= 10; seed++) {
    let sent: Season | undefined;
    let copy;
    for (const season of walk(seed)) {
      copy = sent
        ? patched(copy!, throughText(patchBetween(packSeason(sent), packSeason(season))))
        : decodeSeason(encodeSeason(packSeason(season)));
      sent = season;
      const received = unpackSeason(copy);
      expect(packSeason(received)).toEqual(copy);
      expect(unordered(received)).toEqual(unordered(season));
      const fresh = throughText(received);
      const sittings = (of: Season) => JSON.stringify(placedExams(of).map((placed) => placed.sittings));
      expect(sittings(received)).toBe(sittings(fresh));
      expect(checkTimetable(received)).toEqual(checkTimetable(fresh));
    }
  }
});

test('a move sends only its own exam, and the other rows keep their identity', () => {
  const start = randomSeason(3, { rooms: 2 });
  const [first, second] = candidatesByExam(start).keys();
  const moving = (season: Season, exam: string, period: number) =>
    applyEdit(season, move(season, exam, season.periods[period].name, season.rooms[0].name));
  const before = moving(moving(start, first, 0), second, 1);
  const copy = throughText(packSeason(before));
  const patch = throughText(patchBetween(packSeason(before), packSeason(moving(before, first, 2))));
  const [had, has] = [copy, patched(copy, patch)].map(unpackSeason);
  expect(Object.keys(patch.lists).sort()).toEqual(['placements', 'seats']);
  expect(JSON.stringify(patch)).not.toContain(`"${second}"`);
  expect(has.enrolments).toBe(had.enrolments);
  const placed = (season: Season) => placedExams(season).find(({ exam }) => exam.code === second);
  expect(placed(has)?.sittings[0].room).toBe(start.rooms[0].name);
  expect(placed(has)).toBe(placed(had));
});
