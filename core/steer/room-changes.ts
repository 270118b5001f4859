// Overriding an exam's rooms within its period.
import { compareText } from '../collections.ts';
import { InputError } from '../errors.ts';
import { isMust } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import { isAboutRooms } from '../rules/shapes.ts';
import { rulesAgainstRoom } from '../schedule/terms/rooms.ts';
import type { Room } from '../season/model.ts';
import { bookingsOf, roomsOf } from './bookings.ts';
import { type Layout, NO_SEATS } from './layout.ts';
import { seatsStillHeld } from './make-way.ts';
import { isSameNeed, isTheRest, type Need, needOf, THE_REST } from './needs.ts';
import { outcomeOf } from './outcome.ts';
import { Seater } from './seater.ts';
import { changeOf, compare } from './trial.ts';
import type { RoomChange, RoomChoice, RoomSwap } from './types.ts';
import { Vacancy } from './vacancy.ts';

function paperWithRooms(layout: Layout, exam: string): number | undefined {
  const { paperIndex, papers } = layout.ground.frame;
  const paper = paperIndex.get(exam);
  return paper !== undefined && layout.at(paper) && papers[paper].needsRooms ? paper : undefined;
}

export function roomChoicesFor(layout: Layout, exam: string): RoomChoice[] {
  const paper = paperWithRooms(layout, exam);
  if (paper === undefined) return [];
  const { ground } = layout;
  const { frame } = ground;
  const own = frame.papers[paper];
  const vacancy = new Vacancy(layout, paper);
  const from = frame.slots[layout.at(paper)!.slot].start;
  const open = ground.openRooms(paper, THE_REST);

  return frame.rooms.map((room) => {
    const ofKind: Need = { roomKind: room.kind, alone: null };
    const isNeeded = ground.partiesOf(paper).some((party) => isSameNeed(party.need, ofKind));
    const need = isNeeded && !open.includes(room) ? ofKind : THE_REST;
    const until = own.candidates
      .filter(({ student }) => isSameNeed(needOf(student), need))
      .reduce((last, candidate) => Math.max(last, layout.timesOf(paper, candidate)?.end ?? 0), from + 1);
    const stay = { paper, need, from, until };
    const unwanted = isTheRest(need) ? rulesAgainstRoom([...own.rules, ...own.preferences], room) : [];
    const objections: RoomChoice['objections'] = [...unwanted, ...vacancy.rulesAgainst(room.name, stay)].map(
      (rule) => ({ sentence: ruleSentence(rule), ruleId: rule.id, isMust: isMust(rule) }),
    );
    if (isTheRest(need) && !open.includes(room) && !unwanted.some(isMust))
      objections.push({
        sentence: `${room.name} is kept for students who need the kind "${room.kind}", and for exams that a rule sends there.`,
        ruleId: null,
        isMust: true,
      });
    for (const id of vacancy.company(room.name, stay).flatMap((other) => other.need.alone ?? []))
      objections.push({ sentence: `${id} sits alone in ${room.name}.`, ruleId: null, isMust: true });
    return {
      room: room.name,
      kind: room.kind,
      seats: room.seats,
      freeSeats: vacancy.freeSeats(room, stay),
      seated: bookingsOf(layout, paper).reduce(
        (sum, each) => sum + (each.room === room.name ? each.seats.length : 0),
        0,
      ),
      sharedWith: ground
        .codesOf(vacancy.company(room.name, stay).map((other) => other.paper))
        .sort(compareText),
      objections,
    };
  });
}

export function changeForRooms(layout: Layout, exam: string, names: readonly string[]): RoomChange {
  const paper = paperWithRooms(layout, exam);
  if (paper === undefined)
    throw new InputError(`${exam} has no period or needs no room, so it cannot be given rooms.`);
  return roomChangeOf(layout, filled(layout, cleared(layout, [paper]), paper, names), [paper]);
}

export function changeForOneAlone(layout: Layout, exam: string, student: string, room: string): RoomChange {
  const paper = layout.ground.paperNamed(exam);
  const without = cleared(layout, [paper]);
  const seater = new Seater(without, paper, seatsStillHeld(layout, without, paper));
  seater.keepSeats(seater.needs.filter(({ alone }) => alone !== student));
  seater.fill(
    seater.needs.find(({ alone }) => alone === student)!,
    layout.ground.rooms.get(room)!,
  );
  return roomChangeOf(layout, without.withSeats(paper, seater.seats), [paper]);
}

export function roomSwapsFor(layout: Layout, exam: string, onlyIn?: string): RoomSwap[] {
  const paper = paperWithRooms(layout, exam);
  if (paper === undefined) return [];
  const own = roomsOf(layout, paper, THE_REST);
  return layout
    .papersIn(layout.at(paper)!.slot)
    .flatMap((other): RoomSwap[] => {
      const rooms = roomsOf(layout, other, THE_REST);
      if (onlyIn !== undefined && !rooms.includes(onlyIn)) return [];
      const isSame = rooms.length === own.length && rooms.every((room) => own.includes(room));
      if (own.length === 0 || rooms.length === 0 || isSame || layout.at(other)!.strays) return [];
      const half = filled(layout, cleared(layout, [paper, other]), paper, rooms);
      const change = roomChangeOf(layout, filled(layout, half, other, own), [paper, other]);
      return [{ ...change, exam: layout.ground.frame.papers[other].exam.code, rooms }];
    })
    .sort(
      (a, b) =>
        Math.sign(a.blocks.length) - Math.sign(b.blocks.length) ||
        a.cost - b.cost ||
        compareText(a.exam, b.exam),
    );
}

/** Cross-listed codes that had strayed join their paper. */
function cleared(layout: Layout, papers: readonly number[]): Layout {
  return layout.with(
    papers.map((paper) => [paper, { ...layout.at(paper)!, seats: NO_SEATS, strays: undefined }]),
  );
}

function filled(before: Layout, layout: Layout, paper: number, names: readonly string[]): Layout {
  const { rooms: known } = layout.ground;
  const rooms = [...new Set(names)].map((name): Room => {
    if (!known.has(name)) throw new InputError(`There is no room "${name}".`);
    return known.get(name)!;
  });
  const seater = new Seater(layout, paper, seatsStillHeld(before, layout, paper));
  const alone = seater.needs.filter((need) => need.alone !== null);
  const ofKinds = seater.needs.filter((need) => need.alone === null && !isTheRest(need));
  const rest = seater.needs.find(isTheRest);
  const suiting = ({ kind }: Room): Need | undefined => ofKinds.find(({ roomKind }) => roomKind === kind);
  seater.keepSeats(ofKinds.filter((need) => !rooms.some((room) => suiting(room) === need)));
  for (const room of rooms) if (suiting(room)) seater.fill(suiting(room)!, room);
  // A room that was chosen for those who need its kind takes the others only if a rule opens it to them.
  const open = layout.ground.openRooms(paper, THE_REST);
  for (const room of rooms) if (rest && (open.includes(room) || !suiting(room))) seater.fill(rest, room);
  // Whoever sits alone keeps their room, or finds another if it has just been given to the others.
  seater.keepSeats(alone).chooseRooms(() => [], alone);
  return layout.withSeats(paper, seater.seats);
}

function roomChangeOf(before: Layout, after: Layout, papers: readonly number[]): RoomChange {
  const whole = compare(before, after, papers);
  // A clash that the exam has already is no argument against a room.
  const trial = {
    ...whole,
    faults: whole.faults.filter(({ kind, rule }) => kind === 'seats' || (rule && isAboutRooms(rule.kind))),
  };
  const unseated = (paper: number): number =>
    after.ground.frame.papers[paper].candidates.length - after.at(paper)!.seats.size;
  return {
    ...outcomeOf(trial),
    change: changeOf(trial),
    shortfall: papers.reduce((sum, paper) => sum + unseated(paper), 0),
  };
}
