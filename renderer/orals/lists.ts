// The Orals screen's tables, and the lists behind its figures.
import type { OralFault } from '../../core/orals/check.ts';
import type { OralFigures } from '../../core/orals/figures.ts';
import type { Meeting } from '../../core/orals/model.ts';
import type { OralObstacle } from '../../core/orals/obstacles.ts';
import type { Party } from '../../core/orals/views.ts';
import { groupBy } from '../../core/collections.ts';
import { listed } from '../../core/season/wording.ts';
import { type Column, countColumn } from '../components/table-rows.ts';
import type { Detail, Sentence } from '../details/detail.ts';
import { counted, formatPeriod } from '../format.ts';

export const MEETING_COLUMNS: Column<Meeting>[] = [
  { title: 'Group', text: ({ group }) => group, strong: true },
  { title: 'Examiner', text: ({ examiner }) => examiner },
  countColumn('Meetings', ({ count }) => count),
];

function optionalColumn(
  title: string,
  count: (party: Party) => number,
  text: (count: number) => string,
): Column<Party> {
  return {
    title,
    text: (party) => (count(party) > 0 ? text(count(party)) : ''),
    order: count,
    numeric: true,
  };
}

export const PARTY_COLUMNS: Column<Party>[] = [
  { title: 'Name', text: ({ name }) => name, strong: true, width: '2fr' },
  { title: 'Role', text: ({ side }) => (side === 'group' ? 'Group' : 'Examiner') },
  countColumn('Meetings', ({ load }) => load),
  optionalColumn(
    'Unavailable',
    ({ unavailable }) => unavailable.size,
    (count) => counted(count, 'period'),
  ),
  optionalColumn('Most a day', ({ mostADay }) => mostADay ?? 0, String),
  optionalColumn('Candidates', ({ students }) => students.length, String),
];

function sentenceList(title: string, subtitle: string, label: string, sentences: Sentence[]): Detail {
  return { list: 'evidence', evidence: { title, subtitle, label, sentences } };
}

export function obstacleList(obstacles: readonly OralObstacle[]): Detail {
  const sentences = obstacles.map(({ groups, examiners, sentence }) => ({
    subject: listed(groups) || 'Examiners',
    about: listed(examiners),
    text: sentence,
  }));
  return sentenceList(
    'Why not every meeting can be held',
    'Each of these is enough to prevent it.',
    'reasons',
    sentences,
  );
}

export function faultList(faults: readonly OralFault[]): Detail {
  const sentences = faults.map(({ who, message }) => ({ subject: who, text: message }));
  return sentenceList(
    'Problems in the orals',
    'Move these meetings, or make the timetable again.',
    'problems',
    sentences,
  );
}

export function gapList({ gaps }: OralFigures): Detail {
  const sentences = [...groupBy(gaps, ({ who }) => who)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([who, own]) => ({
      subject: who,
      about: counted(own.length, 'gap'),
      text: own.map(({ period }) => formatPeriod(period)).join(' · '),
    }));
  return sentenceList(
    'Idle gaps',
    'Free periods between someone’s first and last meeting of a day.',
    'gaps',
    sentences,
  );
}

export function unplacedList(meetings: readonly Meeting[]): Detail {
  const sentences = meetings.map(({ group, examiner, count }) => ({
    subject: group,
    text: `${counted(count, 'meeting')} with ${examiner}`,
  }));
  return sentenceList(
    'Meetings without a period',
    'Place them from the tray, or make the timetable.',
    'meetings',
    sentences,
  );
}
