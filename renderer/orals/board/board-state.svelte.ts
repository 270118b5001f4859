// The timetable of orals: what is shown, what is being carried, and changes by hand.
import { createContext } from 'svelte';
import { groupBy } from '../../../core/collections.ts';
import { type AppointmentName, appointmentKey } from '../../../core/orals/model.ts';
import type { MoveHint, Mover } from '../../../core/orals/move-hints.ts';
import { type HeldOral, oralsByExaminer, oralsByGroup } from '../../../core/orals/views.ts';
import type { Season } from '../../../core/season/model.ts';
import type { AppState } from '../../app-state.svelte.ts';
import { request } from '../../bridge.ts';
import type { Place } from '../../components/arrow-keys.ts';
import type { Carrier, Carry } from '../../timetable/moves/carry.svelte.ts';
import { Dragging } from '../../timetable/moves/dragging.svelte.ts';
import { within } from '../grid/cursor.ts';
import type { OralsState } from '../orals-state.svelte.ts';
import { overviewLayout, startsOf, weekLayout } from './layout.ts';
import { carryMeeting, requireNoNewFault } from './moves.ts';

function nameOf({ group, examiner, period }: HeldOral): AppointmentName {
  return { group, examiner, period: period.name };
}

export class OralsBoard implements Carrier {
  cursor = $state.raw<Place>({ row: 0, column: 0 });
  grid?: HTMLElement;
  readonly dragging = new Dragging(this);
  readonly orals: OralsState;
  readonly #app: AppState;
  #carried = $state.raw<{ carry: Carry<MoveHint>; owner: string; season: Season }>();

  constructor(orals: OralsState, app: AppState) {
    this.orals = orals;
    this.#app = app;
  }

  readonly isWeek = $derived.by(() => this.orals.timetableAs === 'week');
  readonly parties = $derived.by(() => [
    ...(this.orals.side === 'group' ? oralsByGroup : oralsByExaminer)(this.orals.season).values(),
  ]);
  /** Whose week is shown. */
  readonly party = $derived.by(
    () => this.parties.find(({ name }) => name === this.orals.who) ?? this.parties[0],
  );
  readonly starts = $derived.by(() => startsOf(this.orals.periods));
  readonly layout = $derived.by(() =>
    this.isWeek
      ? weekLayout(this.party, this.orals.days, this.starts)
      : overviewLayout(this.parties, this.orals.periods),
  );
  readonly tray = $derived.by(() =>
    this.isWeek ? this.party.unplaced : this.parties.flatMap(({ unplaced }) => unplaced),
  );
  /** The meeting under the cursor, which another view may have left past an edge. */
  readonly chosen = $derived(this.oralAt(within(this.cursor, this.layout)));
  readonly #faults = $derived.by(() =>
    groupBy(
      this.orals.faults.flatMap(({ appointments, message }) => appointments.map((row) => ({ row, message }))),
      ({ row }) => appointmentKey(row),
    ),
  );

  oralAt(place: Place): HeldOral | undefined {
    const slot = this.layout.slotAt(place);
    return slot?.party.held.find(({ period }) => period.name === slot.period.name);
  }

  faultsOf(oral: HeldOral): string[] {
    return this.#faults.get(appointmentKey(nameOf(oral)))?.map(({ message }) => message) ?? [];
  }

  /** Its hints are true only of the season in which it was picked up. */
  get carry(): Carry<MoveHint> | undefined {
    return this.#carried?.season === this.orals.season ? this.#carried.carry : undefined;
  }

  /** The group or examiner in whose periods the carried meeting can be put down. */
  get owner(): string | undefined {
    return this.carry && this.#carried?.owner;
  }

  pickUp(mover: Mover): void {
    const { season, side, timetableAs } = this.orals;
    this.#app.message = null;
    this.#carried = { carry: carryMeeting(season, mover, timetableAs), owner: mover[side], season };
    this.grid?.focus();
    this.follow();
  }

  pickUpHeld(oral: HeldOral): void {
    if (oral.isPinned) this.#refusePinned(oral, 'move it');
    else this.pickUp(nameOf(oral));
  }

  #refusePinned({ group, examiner }: HeldOral, action: string): void {
    this.#app.message = {
      tone: 'danger',
      text: `${group} with ${examiner} is pinned. Unpin it to ${action}.`,
    };
  }

  /** Brings the cursor, and with it the view, to where the carried meeting is. */
  follow(): void {
    const period = this.orals.periods.find(({ name }) => name === this.carry?.target?.id);
    if (period && this.owner) this.cursor = this.layout.placeOf(this.owner, period);
  }

  putBack(): void {
    this.#carried = undefined;
  }

  async drop(): Promise<void> {
    const { name, target } = this.carry ?? {};
    this.follow();
    this.putBack();
    const hint = target?.propose?.();
    if (!target || !hint) return;
    await this.#app.attempt(async () => {
      if (!hint.edit) throw new Error([`${name} cannot go to ${target.label}.`, ...hint.sentences].join(' '));
      requireNoNewFault(this.orals.season, hint.edit);
      await this.#app.change(
        hint.edit,
        [`${name} is now on ${target.label}.`, ...describeOthers(hint)].join(' '),
      );
    });
  }

  togglePin(oral: HeldOral): Promise<void> {
    const description = `${oral.isPinned ? 'Unpin' : 'Pin'} ${oral.group} with ${oral.examiner}`;
    const put = [{ ...nameOf(oral), isPinned: !oral.isPinned }];
    return this.#app.attempt(() => request('edit', { type: 'appointments', description, dropped: [], put }));
  }

  async takeOut(oral: HeldOral): Promise<void> {
    const pair = `${oral.group} with ${oral.examiner}`;
    if (oral.isPinned) return this.#refusePinned(oral, 'take it out');
    const edit = { description: `Take out ${pair}`, dropped: [nameOf(oral)], put: [] };
    await this.#app.change({ type: 'appointments', ...edit }, `${pair} is back in the tray.`);
  }
}

/** A chain can be long, so only a swap is told in full. */
function describeOthers({ kind, summary, sentences }: MoveHint): string[] {
  return kind === 'chain' ? [`That ${summary.toLowerCase()}.`] : sentences;
}

export const [getBoard, setBoard] = createContext<OralsBoard>();
