// Plans the orals afresh around their pins, and says how, and what is certain about the answer.
import {
  type Aim,
  type MeetingOptions,
  type Method,
  planMeetings,
} from '../../solver/meetings/plan-meetings.ts';
import { InputError } from '../errors.ts';
import type { Season } from '../season/model.ts';
import { counted } from '../season/wording.ts';
import { checkOrals, pinFaults } from './check.ts';
import { appointmentsOf, compileOrals } from './compile.ts';
import { oralFigures } from './figures.ts';
import type { Appointment, Meeting } from './model.ts';
import { explainObstacles, type OralObstacle } from './obstacles.ts';
import { unplacedMeetings } from './views.ts';

export { type Aim, AIMS } from '../../solver/meetings/plan-meetings.ts';

/** Plain data, so that it can come from a worker. */
export interface OralsPlan {
  /** With the pinned ones. They have passed the checker. */
  appointments: Appointment[];
  /** A sentence. */
  method: string;
  /** An exact method gave the answer, or it is proved that there is no complete one. */
  isGuaranteed: boolean;
  /** What is certain, and what is not, in a sentence or two. */
  guarantee: string;
  isComplete: boolean;
  /** No complete timetable ends sooner. Only the two aims of fewest try for it. */
  isShortest: boolean;
  /** Every group's, examiner's and pair's daily loads are within one, over the days that the aim uses. */
  isEven: boolean;
  /** Each count is of the meetings that found no period. */
  leftOut: Meeting[];
  obstacles: OralObstacle[];
}

const METHODS: Record<Method, string> = {
  'edge colouring': 'Packed into the fewest periods, by edge colouring.',
  'balanced days': 'Split evenly over the days by flows, and each day then filled by edge colouring.',
  'days in proportion':
    'Split over the days in proportion to their lengths, and each day then filled by edge colouring.',
  'two periods each': 'Decided exactly, since every examiner is free in at most two periods.',
  'period by period': 'Built period by period, with the most urgent meetings first.',
  'group by group': 'Built group by group, each around those before it.',
  'repair search': 'Built group by group, and then repaired by a search.',
};

const MOST_PINS_NAMED = 5;

export function planOrals(season: Season, options: MeetingOptions): OralsPlan {
  requirePlannable(season);
  const orals = compileOrals(season);
  const outcome = planMeetings(orals.problem, options);
  const planned = { ...season, appointments: appointmentsOf(orals, outcome.plan) };
  const [fault] = checkOrals(planned);
  if (fault)
    throw new Error(`The orals that were planned have a fault, so they were not kept. ${fault.message}`);

  const leftOut = [...unplacedMeetings(planned)];
  const isComplete = leftOut.length === 0;
  const obstacles = explainObstacles(orals, outcome.obstacles);
  const plan = {
    appointments: planned.appointments,
    method: METHODS[outcome.method],
    isGuaranteed: isComplete
      ? outcome.isExact && (outcome.isShortest || options.aim === 'even days')
      : obstacles.length > 0,
    isComplete,
    isShortest: outcome.isShortest,
    isEven: isComplete && (outcome.method === 'balanced days' || oralFigures(planned).uneven.length === 0),
    leftOut,
    obstacles,
  };
  return { ...plan, guarantee: guaranteeOf(plan, options.aim, outcome.isExact) };
}

function requirePlannable(season: Season): void {
  if (season.meetings.every(({ count }) => count === 0))
    throw new InputError('There are no meetings to plan. Import or add some first.');
  if (season.meetingPeriods.length === 0)
    throw new InputError('The orals have no periods to put meetings in. Add some first.');
  const faults = pinFaults(season);
  if (faults.length === 0) return;
  const named = faults.slice(0, MOST_PINS_NAMED).map(({ message }) => message);
  const rest = faults.length - named.length;
  if (rest > 0) named.push(`(And ${counted(rest, 'other')}.)`);
  throw new InputError(
    `Some pinned meetings cannot stay where they are. ${named.join(' ')} Unpin or move them, and plan again.`,
  );
}

function guaranteeOf(plan: Omit<OralsPlan, 'guarantee'>, aim: Aim, isExact: boolean): string {
  if (!plan.isComplete) {
    return plan.isGuaranteed
      ? 'Proved: no timetable holds every meeting. This one holds as many as were found a place, which may not be the most.'
      : 'Not guaranteed: no complete timetable was found in the time, but one may exist.';
  }
  const end = aim === 'fewest days' ? 'on an earlier day' : 'in an earlier period';
  const certain = [
    'every meeting is held',
    plan.isShortest && `no timetable ends ${end}`,
    plan.isEven &&
      `each group's, examiner's and pair's daily loads are within one${aim === 'even days' ? '' : ', up to the last day'}`,
  ].filter(Boolean);
  const doubt =
    aim === 'even days'
      ? !plan.isEven && ' The days may not be as even as they could be.'
      : !plan.isShortest && ` A timetable that ends ${end} may exist.`;
  const result = certain.join('; ');
  if (isExact) return `Guaranteed: ${result}.${doubt || ''}`;
  return `Checked: ${result}.${doubt || ''} It was found by a search, not by an exact method.`;
}
