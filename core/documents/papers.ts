// The rows of the master timetables. Cross-listed codes are one paper, and share a row.
import { placedPapers } from '../check/papers.ts';
import { groupBy, indexBy, sum } from '../collections.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Exam, Season } from '../season/model.ts';
import { examMinutes } from '../season/time.ts';
import { candidatesByExam, examsWithoutRooms } from '../timetable/candidates.ts';
import type { Scope } from './document.ts';
import { WIDTH } from './fields.ts';
import { allows, keptUnplacedExams } from './filter.ts';
import { bold, lines, userText } from './html.ts';
import type { Field } from './listing.ts';
import { NO_ROOM } from './notes.ts';

export interface PaperRow {
  exams: Exam[];
  /** Null, like the end, for a paper that has no period yet. */
  start: number | null;
  /** For a student without extra time. */
  end: number | null;
  minutes: number;
  candidates: number;
  /** The fullest first. */
  rooms: { room: string; candidates: number }[];
}

/** In time order, with the unplaced last. The filter chooses papers, and leaves their figures whole. */
export function paperRows({ season, filter, keeps }: Scope): PaperRow[] {
  const byCode = indexBy(season.exams, ({ code }) => code);
  const examsOf = (code: string): Exam[] => codesOfPaper(season, code).map((each) => byCode.get(each)!);
  const placed = placedPapers(season).flatMap(({ codes, exams, slot, minutes, candidates }): PaperRow[] => {
    const named = examsOf(codes[0]);
    // A paper belongs to the department of each of its codes, even one under which nobody is counted.
    const exam = named.find(({ department }) => allows(filter.department, department));
    const isKept =
      exam && exams.some(({ sittings }) => sittings.some((sitting) => keeps({ ...sitting, exam })));
    if (!isKept) return [];
    const rooms = [
      ...groupBy(
        exams.flatMap((each) => each.rooms),
        ({ room }) => room,
      ),
    ]
      .map(([room, uses]) => ({ room, candidates: sum(uses.map(({ sittings }) => sittings.length)) }))
      .sort((a, b) => b.candidates - a.candidates);
    return [{ exams: named, start: slot.start, end: slot.start + minutes, minutes, candidates, rooms }];
  });
  const firstCodes = new Set(
    keptUnplacedExams(season, filter).map(({ code }) => codesOfPaper(season, code)[0]),
  );
  const unplaced = [...firstCodes].map(examsOf).map((exams): PaperRow => {
    const candidates = exams.flatMap(({ code }) => candidatesByExam(season).get(code) ?? []).length;
    return {
      exams,
      start: null,
      end: null,
      minutes: examMinutes(exams[0], season.settings),
      candidates,
      rooms: [],
    };
  });
  return [...placed, ...unplaced];
}

/** A row for each code, since people look for the one that they know. */
export function rowsByCode(papers: readonly PaperRow[]): (PaperRow & { exam: Exam })[] {
  return papers.flatMap((paper) => paper.exams.map((exam) => ({ ...paper, exam })));
}

const codesOf = ({ exams }: PaperRow): string[] => exams.map(({ code }) => code);
const titlesOf = ({ exams }: PaperRow): string[] => [...new Set(exams.map(({ title }) => title))];

export const PAPER: Field<PaperRow>[] = [
  {
    header: 'Exam code',
    width: WIDTH.code,
    value: (row) => codesOf(row).join('; '),
    show: (row) => bold(lines(codesOf(row).map(userText))),
  },
  {
    header: 'Title',
    width: 0,
    value: (row) => titlesOf(row).join('; '),
    show: (row) => lines(titlesOf(row).map(userText)),
  },
];

export const CANDIDATES: Field<{ candidates: number }> = {
  header: 'Candidates',
  type: 'number',
  width: WIDTH.count,
  value: ({ candidates }) => candidates,
};

export const MINUTES: Field<{ minutes: number }> = {
  header: 'Minutes',
  type: 'number',
  value: ({ minutes }) => minutes,
};

/** A split exam shows how many candidates are in each room. */
export function roomsField(season: Season): Field<PaperRow> | false {
  const roomsOf = ({ exams, rooms }: PaperRow): string[] =>
    exams.some(({ code }) => examsWithoutRooms(season).has(code))
      ? [NO_ROOM]
      : rooms.map(({ room, candidates }) => (rooms.length > 1 ? `${room} (${candidates})` : room));
  return (
    season.rooms.length > 0 && {
      header: 'Rooms',
      width: 44,
      value: (row) => roomsOf(row).join('; '),
      show: (row) => lines(roomsOf(row).map(userText)),
    }
  );
}
