// The Seats tab while it is on screen: the room that it shows, and the student who is being moved.
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Period, Room, Season } from '../../core/season/model.ts';
import { inTimeOrder, startMinute } from '../../core/season/time.ts';
import { listed } from '../../core/season/wording.ts';
import { moveStudent } from '../../core/seating/move-student.ts';
import { renumbering } from '../../core/seating/renumber.ts';
import { seatChange } from '../../core/seating/seat-change.ts';
import { placedExams, type Sitting } from '../../core/timetable/placed-exams.ts';
import { timetableByStudent } from '../../core/timetable/views.ts';
import { naturalOrder } from '../components/table-rows.ts';
import { counted, formatPeriod } from '../format.ts';
import type { ExamDayState } from './exam-day-state.svelte.ts';
import { presentIn, roomView, type SeatView } from './room-view.ts';

interface Surroundings {
  readonly season: Season;
  readonly examDay: ExamDayState;
  readonly search: { readonly running: boolean };
}

interface Messenger {
  /** Makes an edit, and says so with an offer to undo it. */
  change(edit: Edit, text: string): Promise<void>;
}

interface Remark {
  tone: 'info' | 'danger';
  text: string;
}

/** Only for a season with rooms and a timetable. */
export class SeatsState {
  readonly #workspace: Surroundings;
  readonly #app: Messenger;
  /** These hold only for the season in which they were made. */
  #chosen = $state.raw<{ sitting: Sitting; season: Season }>();
  #remark = $state.raw<Remark & { season: Season }>();
  #isChanging = false;

  constructor(workspace: Surroundings, app: Messenger) {
    this.#workspace = workspace;
    this.#app = app;
  }

  get season(): Season {
    return this.#workspace.season;
  }

  get #place(): ExamDayState {
    return this.#workspace.examDay;
  }

  readonly periods = $derived(inTimeOrder(this.season.periods));
  readonly period: Period = $derived(
    this.periods.find(({ name }) => name === this.#place.period) ??
      placedExams(this.season).at(0)?.period ??
      this.periods[0],
  );
  readonly rooms = $derived(
    this.season.rooms
      .map((room) => ({ room, students: presentIn(this.season, room, this.period).length }))
      .sort((a, b) => naturalOrder(a.room.name, b.room.name)),
  );
  /** Until one is asked for, the fullest. */
  readonly room: Room = $derived(
    (
      this.rooms.find(({ room }) => room.name === this.#place.room) ??
      this.rooms.toSorted((a, b) => b.students - a.students)[0]
    ).room,
  );
  readonly view = $derived(roomView(this.season, this.room, this.period));

  /** The student who will go to the next seat that is pressed. */
  get chosen(): Sitting | undefined {
    const isHere = this.#chosen && startMinute(this.#chosen.sitting.period) === startMinute(this.period);
    return isHere && this.#chosen?.season === this.season ? this.#chosen.sitting : undefined;
  }

  /** Why the last action changed nothing. */
  get remark(): Remark | undefined {
    return this.#remark?.season === this.season ? this.#remark : undefined;
  }

  /** A room that is empty in the new period gives way to one in use. */
  showPeriod(name: string): void {
    const { room } = this;
    this.choose(undefined);
    this.#place.period = name;
    this.#place.room = presentIn(this.season, room, this.period).length > 0 ? room.name : undefined;
  }

  showRoom(name: string): void {
    this.#remark = undefined;
    this.#place.room = name;
  }

  seatsOf(student: string): Sitting[] {
    return timetableByStudent(this.season)
      .get(student)!
      .sittings.filter(({ room }) => room !== null);
  }

  /** Their seat in this period, or else their first. */
  find(student: string): void {
    const sittings = this.seatsOf(student);
    this.choose(sittings.find(({ period }) => period === this.period) ?? sittings.at(0));
    if (sittings.length === 0) this.#say('info', `${student} has no seat in this timetable.`);
  }

  choose(sitting: Sitting | undefined): void {
    this.#remark = undefined;
    this.#chosen = sitting && { sitting, season: this.season };
    if (sitting) [this.#place.period, this.#place.room] = [sitting.period.name, sitting.room!];
  }

  /** Chooses the student in a seat, or sends the chosen one there. */
  async press({ number, holder }: SeatView): Promise<void> {
    const { chosen, season } = this;
    if (holder?.isOverstaying) {
      const { student, exam, period } = holder.sitting;
      const text = `${student.id} is still writing ${exam.code} in seat ${number}. To move them, go to ${formatPeriod(period)}.`;
      return this.#say('info', text);
    }
    if (!chosen) return this.choose(holder?.sitting);
    if (holder?.sitting === chosen) return this.choose(undefined);

    const move = moveStudent(season, chosen, holder?.sitting ?? { room: this.room.name, number });
    if ('edit' in move) return this.#change(move.edit, move.report);
    this.#say('danger', `Not moved. ${move.faults.map(({ message }) => message).join(' ')}`);
  }

  async renumber(scope: 'room' | 'season'): Promise<void> {
    const only = scope === 'room' ? { room: this.room.name, period: this.period.name } : undefined;
    const { seats, pinned, stuck } = renumbering(this.season, only);
    const text = [
      seats.length > 0
        ? `Numbered the seats again: ${counted(seats.length, 'seat')} changed.`
        : 'No seat changed.',
      pinned.length > 0 && `Pinned exams keep their seats: ${listed(pinned)}.`,
      stuck.length > 0 && `${listed(stuck)} could not be numbered around the seats that must be kept.`,
    ]
      .filter(Boolean)
      .join(' ');
    if (seats.length === 0) return this.#say('info', text);
    const change = seatChange(this.season, seats);
    return this.#change({ type: 'timetable', description: 'Number seats again', change }, text);
  }

  async #change(edit: Edit, text: string): Promise<void> {
    if (this.#workspace.search.running)
      return this.#say('info', 'Seats cannot be changed while a search runs.');
    // A second press would be worked out from seats that are about to change.
    if (this.#isChanging) return;
    this.#isChanging = true;
    // Otherwise another room could become the fullest, and be shown instead.
    this.#place.room = this.room.name;
    await this.#app.change(edit, text);
    this.#isChanging = false;
    this.choose(undefined);
  }

  #say(tone: Remark['tone'], text: string): void {
    this.#remark = { tone, text, season: this.season };
  }
}
