// What the rail says about each step of the job.
import type { Fault } from '../../core/check/fault.ts';
import { checkRoster } from '../../core/invigilation/check.ts';
import { postsOf } from '../../core/invigilation/views.ts';
import { checkOrals } from '../../core/orals/check.ts';
import { hasOrals, unplacedMeetings } from '../../core/orals/views.ts';
import { rulesOf } from '../../core/rules/in-force.ts';
import type { Season } from '../../core/season/model.ts';
import { publicationOf } from '../../core/versions/publication.ts';
import { diaryOf } from '../../core/timetable/diaries.ts';
import { acceptances } from '../../core/timetable/supervision.ts';
import type { ScreenName } from '../app-state.svelte.ts';
import { counted } from '../format.ts';
import { hasTimetable, totalOf } from '../orals/totals.ts';
import { isOralsOnly } from './landing.ts';

interface Standing {
  state: 'waiting' | 'working' | 'attention' | 'done';
  note: string;
}

export interface Step extends Standing {
  screen: ScreenName;
  title: string;
}

export interface Situation {
  season: Season;
  /** Null until the first check has ended. */
  faults: readonly Fault[] | null;
  unplaced: number;
  searching: boolean;
  isOnOrals?: boolean;
}

const NOTHING_YET: Standing = { state: 'waiting', note: 'Nothing yet' };
const CHECKING: Standing = { state: 'working', note: 'Checking…' };

function data({ season, isOnOrals }: Situation): Standing {
  if (isOralsOnly(season) || (isOnOrals && season.exams.length === 0))
    return { state: 'waiting', note: 'No written exams' };
  if (season.enrolments.length === 0) return { state: 'attention', note: 'Needs enrolments' };
  if (season.periods.length === 0) return { state: 'attention', note: 'Needs periods' };
  const exams = counted(season.exams.length, 'exam');
  return { state: 'done', note: season.rooms.length > 0 ? exams : `${exams}, no rooms` };
}

function rules({ season, faults }: Situation): Standing {
  if (isOralsOnly(season)) return { state: 'waiting', note: 'No written exams' };
  if (!faults) return CHECKING;
  const broken = new Set(faults.flatMap(({ rule }) => rule ?? [])).size;
  if (broken > 0) return { state: 'attention', note: `${counted(broken, 'rule')} broken` };
  // Every season starts with the standing rules, so having them does not mean that the step was taken.
  const isTaken = season.rules.length + season.placements.length > 0;
  const { length } = rulesOf(season);
  // An import and a new season count only the season's own rules, so the difference is named.
  const builtIn = season.rules.length > 0 ? length - season.rules.length : 0;
  const note = counted(length, 'rule') + (builtIn > 0 ? `, ${builtIn} built in` : '');
  return { state: isTaken ? 'done' : 'waiting', note };
}

function schedule({ season, unplaced, searching }: Situation): Standing {
  if (searching) return { state: 'working', note: 'Searching…' };
  if (season.placements.length === 0) return { state: 'waiting', note: 'Not scheduled yet' };
  if (unplaced > 0) return { state: 'attention', note: `${counted(unplaced, 'exam')} not placed` };
  return { state: 'done', note: 'Every exam placed' };
}

function timetable({ season, faults, unplaced }: Situation): Standing {
  if (season.placements.length === 0) return NOTHING_YET;
  if (!faults) return CHECKING;
  if (faults.length > 0) return { state: 'attention', note: counted(faults.length, 'problem') };
  if (unplaced > 0) return { state: 'waiting', note: 'Incomplete' };
  const supervised = [...acceptances(season).keys()].filter((id) =>
    diaryOf(season, id).some(({ isSupervised }) => isSupervised),
  ).length;
  const note = supervised > 0 ? `${counted(supervised, 'student')} supervised` : 'Checked, no clashes';
  return { state: 'done', note };
}

function review({ season: { placements, drafts }, unplaced }: Situation): Standing {
  const state = placements.length > 0 && unplaced === 0 ? 'done' : 'waiting';
  if (drafts.length > 0) return { state, note: `${counted(drafts.length, 'draft')} kept` };
  return placements.length > 0 ? { state, note: 'Figures and drafts' } : NOTHING_YET;
}

function examDay({ season, faults, unplaced }: Situation): Standing {
  if (season.placements.length === 0) return NOTHING_YET;
  if (season.rooms.length === 0) return { state: 'waiting', note: 'No rooms' };
  if (!faults) return CHECKING;
  if (faults.length + unplaced > 0) return { state: 'waiting', note: 'Not ready' };
  // A season that lists no staff has its roster made elsewhere.
  if (season.invigilators.length === 0) return { state: 'done', note: 'Seats numbered' };
  if (season.duties.length === 0) return { state: 'attention', note: 'No roster yet' };
  const broken = checkRoster(season).length;
  if (broken > 0) return { state: 'attention', note: counted(broken, 'roster problem') };
  const unfilled = postsOf(season).reduce((sum, { shortfall }) => sum + shortfall, 0);
  if (unfilled > 0) return { state: 'attention', note: `${counted(unfilled, 'duty', 'duties')} unfilled` };
  return { state: 'done', note: 'Seated and staffed' };
}

function publish({ season, faults, unplaced }: Situation): Standing {
  const last = season.versions.length;
  if (season.placements.length === 0 && !hasTimetable(season) && last === 0) return NOTHING_YET;
  if (!faults) return CHECKING;
  if (faults.length + checkOrals(season).length > 0)
    return last > 0
      ? { state: 'attention', note: `Version ${last} is outdated` }
      : { state: 'waiting', note: 'Not ready' };
  const { number, isDraft } = publicationOf(season);
  if (!isDraft) return { state: 'done', note: `Version ${number} published` };
  if (number > 1) return { state: 'attention', note: `Draft of version ${number}` };
  return { state: 'waiting', note: unplaced + unplacedMeetings(season).length > 0 ? 'Incomplete' : 'Ready' };
}

function orals(season: Season, isMaking: boolean): Standing {
  if (isMaking) return { state: 'working', note: 'Making…' };
  if (!hasOrals(season)) return { state: 'waiting', note: 'Or a school’s classes' };
  const total = totalOf(season.meetings);
  if (total === 0) return { state: 'attention', note: 'Needs meetings' };
  if (season.meetingPeriods.length === 0) return { state: 'attention', note: 'Needs periods' };
  const faults = checkOrals(season).length;
  if (faults > 0) return { state: 'attention', note: counted(faults, 'problem') };
  if (!hasTimetable(season)) return { state: 'waiting', note: 'No timetable yet' };
  const missing = totalOf(unplacedMeetings(season));
  if (missing > 0) return { state: 'attention', note: `${counted(missing, 'meeting')} left out` };
  return { state: 'done', note: counted(total, 'meeting') };
}

export function oralsStep(season: Season, isMaking: boolean): Step {
  return { screen: 'orals', title: 'Orals', ...orals(season, isMaking) };
}

export function steps(situation: Situation): Step[] {
  return [
    { screen: 'data', title: 'Data', ...data(situation) },
    { screen: 'rules', title: 'Rules', ...rules(situation) },
    { screen: 'schedule', title: 'Schedule', ...schedule(situation) },
    { screen: 'timetable', title: 'Timetable', ...timetable(situation) },
    { screen: 'review', title: 'Review', ...review(situation) },
    { screen: 'examDay', title: 'Exam day', ...examDay(situation) },
    { screen: 'publish', title: 'Publish', ...publish(situation) },
  ];
}
