import { expect, test } from 'vitest';
import { checkTimetable } from '../../core/check/check-timetable.ts';
import { applyEdit } from '../../core/season/edits.ts';
import { smallSeason, type Sketch } from '../../core/season/small-season.fixture.ts';
import { steeringOf } from '../../core/steer/steering.ts';
import { BoardState } from './board-state.svelte.ts';
import { roomTargetId } from './moves/targets.ts';
import { following, moving, reseating, takingOut } from './moves/proposals.ts';
import { TimetableState } from './timetable-state.svelte.ts';

const SKETCH: Sketch = {
  sits: { ann: 'A B', bob: 'C', cy: 'A D' },
  exams: { A: { department: 'Art' }, C: { department: 'Art', title: 'Ceramics' } },
  rooms: { Hall: 10, Lab: 5, Booth: 1 },
  placed: { A: 'Mon1', C: 'Mon1', B: 'Tue1' },
  seats: ['ann A Hall 1', 'cy A Hall 2', 'bob C Lab 1', 'ann B Hall 1'],
};

function open(sketch: Partial<Sketch> = {}) {
  const season = smallSeason({ ...SKETCH, ...sketch });
  const search = { running: false };
  const workspace = { season, faults: checkTimetable(season), timetable: new TimetableState(), search };
  const said: string[] = [];
  const board = new BoardState(workspace, {
    attempt: async (action) => void (await action()),
    change: async (edit, text) => {
      workspace.season = applyEdit(workspace.season, edit);
      said.push(text);
    },
  });
  const periodOf = (code: string) => board.season.placements.find(({ exam }) => exam === code)?.period;
  const roomOf = (code: string) => board.season.seats.find(({ exam }) => exam === code)?.room;
  const move = (exam: string, period: string) => board.propose(() => moving(board.season, { exam, period }));
  return { board, workspace, said, periodOf, roomOf, move };
}

test.each([
  [{ query: 'ceram' }, 'C'],
  [{ department: 'Art' }, 'A C'],
  [{ room: 'Hall' }, 'A B'],
  [{ student: 'cy' }, 'A D'],
  [{ student: 'ann', department: 'Art' }, 'A'],
])('the filter %j finds %s, and keeps every period', (filter, found) => {
  const { board, workspace } = open();
  Object.assign(workspace.timetable.filter, filter);
  const cells = board.days.flatMap((day) => day.cells);
  const cards = [...cells.flatMap((cell) => cell.cards), ...board.tray];
  expect(cards.map(({ exam }) => exam.code).join(' ')).toBe(found);
  expect(cells).toHaveLength(4);
});

test('a selection is toggled and extended in the order seen', () => {
  const { board, workspace } = open();
  board.extendTo('C', ['A', 'C', 'B', 'D']);
  expect(workspace.timetable.selection).toEqual(['C']);
  board.extendTo('D', ['A', 'C', 'B', 'D']);
  expect(workspace.timetable.selection).toEqual(['C', 'B', 'D']);
  board.toggle('B');
  expect(workspace.timetable.selection).toEqual(['C', 'D']);
});

test('pinning passes over an exam that has no period', async () => {
  const { board } = open();
  await board.togglePins(['A', 'D']);
  expect(board.season.pins).toEqual([{ exam: 'A' }]);
});

test('arrows carry an exam between days and stop at the edges, and a clean drop is made at once', async () => {
  const { board, periodOf, said } = open({ pinned: ['A'] });
  board.pickUp('A');
  const steps = (
    [
      [0, 1],
      [0, 1],
      [1, 0],
      [1, 0],
      [1, 0],
    ] as const
  ).map((direction) => {
    board.carry!.step(direction);
    return board.carry!.target!.id;
  });
  expect(steps).toEqual(['Mon2', 'Mon2', 'Tue1', 'Thu1', 'Thu1']);
  await board.drop();
  expect([periodOf('A'), board.carry, board.mover.blocked]).toEqual(['Thu1', undefined, undefined]);
  expect(said).toEqual([expect.stringMatching(/^Moved A to Thu.*The pin on A moved too\.$/)]);
});

test('nothing is carried during a search, or once the season has changed', async () => {
  const { board, workspace } = open();
  board.pickUp('A');
  await board.pin(['B'], true);
  expect(board.carry).toBeUndefined();
  workspace.search.running = true;
  board.pickUp('A');
  expect(board.carry).toBeUndefined();
});

test('a clash waits for the registrar, who may insist', async () => {
  const { board, move, periodOf, said } = open();
  await move('A', 'Tue1');
  expect([periodOf('A'), board.mover.clashingStudents]).toEqual(['Mon1', ['ann']]);
  await board.mover.insist();
  expect(periodOf('A')).toBe('Tue1');
  expect(said[0]).toContain('This adds 1 problem.');
});

test('the checker stops a change that the hints did not object to', async () => {
  const { board, periodOf } = open();
  await board.propose(() => ({ ...moving(board.season, { exam: 'A', period: 'Tue1' }), blocks: [] }));
  expect(periodOf('A')).toBe('Mon1');
  expect(board.mover.blocked?.faults.map(({ kind }) => kind)).toContain('clash');
});

test('a fault that was there already stops no other move', async () => {
  const { move, periodOf } = open({ placed: { A: 'Mon1', B: 'Mon1', C: 'Tue1' } });
  await move('C', 'Thu1');
  expect(periodOf('C')).toBe('Thu1');
});

test('a suggestion makes way for the move', async () => {
  const { board, move, periodOf } = open();
  await move('A', 'Tue1');
  const [chain] = steeringOf(board.season).suggestionsFor('A', 'Tue1').chains;
  await board.propose(() => following(board.season, chain));
  expect([periodOf('A'), checkTimetable(board.season)]).toEqual(['Tue1', []]);
});

test('accepting a clash adds its rule and makes the move in one edit', async () => {
  const { board, move, periodOf, said } = open();
  await move('A', 'Tue1');
  await board.mover.acceptClashes();
  expect(board.season.rules).toMatchObject([
    { kind: 'accepted clash', exams: ['B', 'A'], students: ['ann'] },
  ]);
  expect([periodOf('A'), checkTimetable(board.season), said.length]).toEqual(['Tue1', [], 1]);
});

test('a clash cannot be accepted while a rule is in the way too', async () => {
  const { board, move } = open({ rules: [{ kind: 'different times', exams: ['A', 'B'] }] });
  await move('A', 'Tue1');
  expect([board.mover.blocked?.proposal.exam, board.mover.clashingStudents]).toEqual(['A', []]);
});

test('two exams swap rooms in one step, and both are pinned', async () => {
  const { board, roomOf } = open();
  board.pickUp('A', 'Hall');
  expect(board.carry!.targetAt(roomTargetId('Mon1', 'Booth'))?.tone).toBe('blocked');
  board.carry!.pointAt(roomTargetId('Mon1', 'Lab', 'C'));
  await board.drop();
  expect([roomOf('A'), roomOf('C'), board.season.pins.length]).toEqual(['Lab', 'Hall', 2]);
});

test('candidates without seats are seated, and an exam can be taken out', async () => {
  const { board, periodOf } = open({ seats: SKETCH.seats!.slice(1) });
  await board.propose(() => reseating(board.season, 'A'));
  expect(checkTimetable(board.season)).toEqual([]);
  await board.propose(() => takingOut(['A']));
  expect(periodOf('A')).toBeUndefined();
});
