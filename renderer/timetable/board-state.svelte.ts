// The board while it is on screen: what it shows, what is selected, and what is being carried.
/* eslint-disable svelte/prefer-svelte-reactivity -- These sets are replaced whole, and never changed. */
import { createContext } from 'svelte';
import type { Fault } from '../../core/check/fault.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Season } from '../../core/season/model.ts';
import { candidatesByExam } from '../../core/timetable/candidates.ts';
import { placedExamsByCode, unplacedExams } from '../../core/timetable/placed-exams.ts';
import { timetableByDay, timetableByRoom } from '../../core/timetable/views.ts';
import { naturalOrder } from '../components/table-rows.ts';
import { counted } from '../format.ts';
import { boardDays, narrowed, type Card } from './board.ts';
import { matchingExams } from './filter.ts';
import type { Carry } from './moves/carry.svelte.ts';
import { Mover } from './moves/mover.svelte.ts';
import type { Proposal } from './moves/proposals.ts';
import { carryBetweenPeriods, carryBetweenRooms } from './moves/targets.ts';
import type { TimetableState } from './timetable-state.svelte.ts';

interface Surroundings {
  readonly season: Season;
  readonly faults: readonly Fault[];
  readonly isChecking?: boolean;
  readonly timetable: TimetableState;
  readonly search: { readonly running: boolean };
}

interface Messenger {
  /** Runs an action, and shows its failure. */
  attempt(action: () => Promise<unknown>): Promise<void>;
  /** Makes an edit, and says so with an offer to undo it. */
  change(edit: Edit, text: string): Promise<void>;
}

export class BoardState {
  readonly #workspace: Surroundings;
  readonly #app: Messenger;
  #carried = $state.raw<{ carry: Carry; season: Season }>();
  /** The exam to bring into view, however crowded its period. A new object asks again. */
  sought = $state.raw<{ exam: string; focus: boolean }>();

  constructor(workspace: Surroundings, app: Messenger) {
    this.#workspace = workspace;
    this.#app = app;
  }

  get season(): Season {
    return this.#workspace.season;
  }

  get #place(): TimetableState {
    return this.#workspace.timetable;
  }

  get #faults(): readonly Fault[] {
    return this.#workspace.isChecking ? [] : this.#workspace.faults;
  }

  /** A search holds the season until it ends. */
  get isLocked(): boolean {
    return this.#workspace.search.running;
  }

  readonly mover = new Mover(
    () => this.season,
    async (edit, report, exam) => {
      await this.#app.change(edit, report);
      this.seek(exam, { focus: true });
    },
  );

  readonly matches = $derived(matchingExams(this.season, this.#place.filter));
  readonly pinned = $derived(new Set(this.season.pins.map(({ exam }) => exam)));
  readonly faulty = $derived(new Set(this.#faults.flatMap(({ exams }) => exams)));

  readonly #onlyRoom = $derived(
    this.#place.filter.room
      ? timetableByRoom(this.season).find(({ room }) => room.name === this.#place.filter.room)
      : undefined,
  );
  /** The one that the filter names, and then the largest first. */
  readonly rooms = $derived(
    timetableByRoom(this.season).toSorted(
      (a, b) =>
        Number(b === this.#onlyRoom) - Number(a === this.#onlyRoom) ||
        b.room.seats - a.room.seats ||
        naturalOrder(a.room.name, b.room.name),
    ),
  );
  readonly #allDays = $derived(boardDays(this.season, this.#onlyRoom));
  /** Every period stays, whatever the filter, because an exam can be dropped in any. */
  readonly days = $derived(
    this.#allDays.map(({ date, cells }) => ({
      date,
      cells: cells.map((cell) => narrowed(cell, this.matches)),
    })),
  );
  /** The day that the view by room shows. */
  readonly day = $derived(
    timetableByDay(this.season).find(({ date }) => date === this.#place.date) ??
      timetableByDay(this.season)[0],
  );
  readonly tray = $derived(
    unplacedExams(this.season)
      .filter(({ code }) => this.matches.has(code))
      .map((exam): Card => ({ exam, students: candidatesByExam(this.season).get(exam.code)!.length })),
  );

  /** Without any exam that has since gone. */
  readonly selection = $derived(
    this.#place.selection.filter((exam) => candidatesByExam(this.season).has(exam)),
  );
  readonly selected = $derived(new Set(this.selection));

  select(exams: Iterable<string>): void {
    this.#place.selection = [...new Set(exams)];
  }

  toggle(exam: string): void {
    const others = this.selection.filter((other) => other !== exam);
    this.select(this.selected.has(exam) ? others : [...others, exam]);
  }

  /** Adds everything from the latest selected exam to this one, in the order that they are seen. */
  extendTo(exam: string, order: readonly string[]): void {
    const [anchor, end] = [order.indexOf(this.selection.at(-1) ?? exam), order.indexOf(exam)];
    const range = anchor < 0 ? [] : order.slice(Math.min(anchor, end), Math.max(anchor, end) + 1);
    this.select([...[...this.selection, ...range].filter((other) => other !== exam), exam]);
  }

  /** Selects an exam and brings it into view. */
  open(exam: string): void {
    this.select([exam]);
    this.seek(exam, { focus: false });
  }

  seek(exam: string, { focus }: { focus: boolean }): void {
    this.#place.date = placedExamsByCode(this.season).get(exam)?.period.date ?? this.#place.date;
    this.sought = { exam, focus: focus && this.#place.view !== 'exam' };
  }

  /** Which cards a crowded period must not hide. */
  urgencyOf(exam: string): number {
    return exam === this.sought?.exam ? 2 : Number(this.faulty.has(exam));
  }

  placedAmong(exams: readonly string[]): string[] {
    return exams.filter((exam) => placedExamsByCode(this.season).has(exam));
  }

  async pin(among: readonly string[], isPinned: boolean): Promise<void> {
    const exams = this.placedAmong(among).filter((exam) => this.pinned.has(exam) !== isPinned);
    if (exams.length === 0) return;
    const what = exams.length === 1 ? exams[0] : counted(exams.length, 'exam');
    const text = isPinned
      ? `Pinned ${what}. Scheduling again will keep ${exams.length === 1 ? 'its' : 'their'} period and rooms.`
      : `Unpinned ${what}.`;
    await this.#app.change({ type: 'pin', exams, isPinned }, text);
  }

  /** Pins them all, unless all are pinned already. */
  togglePins(exams: readonly string[]): Promise<void> {
    return this.pin(
      exams,
      this.placedAmong(exams).some((exam) => !this.pinned.has(exam)),
    );
  }

  /** It lapses if the season changes, because its hints would then be false. */
  get carry(): Carry | undefined {
    return this.#carried?.season === this.season ? this.#carried.carry : undefined;
  }

  /** With a room, the exam is carried between the rooms of its period. */
  pickUp(exam: string, room?: string): void {
    if (this.isLocked) return;
    const { season } = this;
    const carry =
      room === undefined
        ? carryBetweenPeriods(season, exam)
        : carryBetweenRooms(season, exam, room, this.rooms);
    this.#carried = { carry, season };
  }

  putBack(): void {
    this.#carried = undefined;
  }

  async drop(): Promise<void> {
    const proposal = this.carry?.target?.propose;
    this.putBack();
    if (proposal) await this.propose(proposal);
  }

  propose(proposal: () => Proposal): Promise<void> {
    return this.#app.attempt(() => this.mover.propose(proposal()));
  }
}

export const [getBoard, setBoard] = createContext<BoardState>();
