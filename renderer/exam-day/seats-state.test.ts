import { expect, test } from 'vitest';
import { applyEdit } from '../../core/season/edits.ts';
import { type Sketch, smallSeason } from '../../core/season/small-season.fixture.ts';
import { ExamDayState } from './exam-day-state.svelte.ts';
import { roomView } from './room-view.ts';
import { SeatsState } from './seats-state.svelte.ts';

/** Ann's extra time runs into Mon2, when Dan has seat 4. */
const SKETCH: Sketch = {
  sits: { ann: 'A', bob: 'A', cy: 'B', dan: 'C', eve: 'A', fay: '' },
  students: { ann: { extraTimePercent: 50 }, eve: { isAlone: true } },
  rooms: {
    Hall: { seats: 6, plan: { rows: 2, columns: 3, blocked: [] } },
    Lab: 3,
    Booth: 2,
    Quiet: [2, 'quiet'],
  },
  placed: { A: 'Mon1', B: 'Mon1', C: 'Mon2' },
  seats: ['ann A Hall 1', 'bob A Hall 2', 'cy B Hall 3', 'dan C Hall 4', 'eve A Booth 1'],
};

function open(sketch: Partial<Sketch> = {}) {
  const workspace = {
    season: smallSeason({ ...SKETCH, ...sketch }),
    examDay: new ExamDayState(),
    search: { running: false },
  };
  const said: string[] = [];
  const seats = new SeatsState(workspace, {
    change: async (edit, text) => {
      workspace.season = applyEdit(workspace.season, edit);
      said.push(text);
    },
  });
  const move = (student: string, room: string, number: number) => {
    seats.find(student);
    seats.showRoom(room);
    return seats.press(seats.view.seats[number - 1]);
  };
  const places = () =>
    Object.fromEntries(seats.season.seats.map(({ student, room, number }) => [student, `${room} ${number}`]));
  return { seats, workspace, said, move, places };
}

test('a swap moves both students, and pins both exams', async () => {
  const { seats, said, move, places } = open();
  await move('bob', 'Hall', 3);
  expect(places()).toMatchObject({ bob: 'Hall 3', cy: 'Hall 2', ann: 'Hall 1' });
  expect(seats.season.pins).toEqual([{ exam: 'A' }, { exam: 'B' }]);
  expect(said).toEqual([
    'Moved bob to seat 3 of Hall and cy to seat 2 of Hall. Pinned A and B, so that a new search does not undo this.',
  ]);
});

test('a move to another room says which preference it breaks', async () => {
  const { said, move } = open({
    pinned: ['A'],
    rules: [{ kind: 'not in rooms', exams: ['A'], rooms: ['Lab'], strength: 'weak' }],
  });
  await move('bob', 'Lab', 2);
  expect(said).toEqual([
    expect.stringMatching(/^Moved bob to seat 2 of Lab\. It breaks a preference: .*Lab/),
  ]);
});

test.each([
  ['ann', 'Hall', 4, 'Seat 4 of Hall is given to ann and dan in Mon2.'],
  ['bob', 'Booth', 2, 'eve should sit A alone, but would share Booth with bob.'],
  ['bob', 'Quiet', 1, 'bob would sit A in Quiet, which is kept as "quiet".'],
  ['dan', 'Hall', 1, 'ann is still writing A in seat 1.'],
])('%s is not moved to %s %i', async (student, room, number, reason) => {
  const { seats, said, move } = open();
  await move(student, room, number);
  expect(seats.remark?.text).toContain(reason);
  expect(said).toEqual([]);
});

test('a fault that was there already does not stop a move', async () => {
  const { move, places } = open({ sits: { ...SKETCH.sits, fay: 'B' } });
  await move('cy', 'Hall', 6);
  expect(places().cy).toBe('Hall 6');
});

test('nothing changes during a search, and a student without a seat is not found silently', async () => {
  const { seats, workspace, said, move } = open();
  workspace.search.running = true;
  await move('bob', 'Hall', 6);
  expect(said).toEqual([]);
  seats.find('fay');
  expect(seats.remark?.text).toBe('fay has no seat in this timetable.');
});

test('numbering again keeps to its scope, and spares pinned exams', async () => {
  const room = open();
  await room.seats.renumber('room');
  expect(room.places()).toMatchObject({ ann: 'Hall 1', bob: 'Hall 5', cy: 'Hall 3', dan: 'Hall 4' });
  const season = open({ pinned: ['A'] });
  await season.seats.renumber('season');
  expect(season.places()).toMatchObject({ ann: 'Hall 1', bob: 'Hall 2', dan: 'Hall 5' });
  expect(season.said[0]).toContain('Pinned exams keep their seats: A.');
});

test('a seat that is given twice is listed twice, and not hidden on the plan', () => {
  const season = smallSeason({ ...SKETCH, seats: ['ann A Hall 1', 'bob A Hall 1'] });
  const { rows, seats } = roomView(season, season.rooms[0], season.periods[0]);
  expect(rows).toBeNull();
  expect(seats.map(({ number }) => number)).toEqual([1, 1, 2, 3, 4, 5, 6]);
});
