// Chooses the most detail, and then the largest type, with which the wall grid fits its page.
import { groupBy, sum } from '../collections.ts';
import { clockTime } from '../season/time.ts';
import { counted } from '../season/wording.ts';
import type { PaperRow } from './papers.ts';

/** The papers of one part of one day, in time order. */
export type WallCell = readonly PaperRow[];

/** Only the first line of a period has its time. */
export interface WallLine {
  time: string;
  items: string[];
}

interface Detail {
  leftOut: string;
  hasCodes: boolean;
  leastPoints: number;
  /** One period's papers as lines of at most `room` characters, or null if a code is longer than that. */
  lines: (papers: WallCell, room: number) => string[][] | null;
}

export interface Wall {
  detail: Detail;
  points: number;
  /** By day and then by column. */
  lines: WallLine[][][];
}

const MM_A_POINT = 25.4 / 72;
/** In ems, for the widest of the fixed-width fonts. */
const CHARACTER = { width: 0.61, height: 1.2 };
/** In millimetres: a cell's padding and rules. */
const CELL_EDGES = { across: 2.4, down: 1.15 };
const TIME_CHARACTERS = 6;
const LEAST_TITLE_CHARACTERS = 24;
const POINTS = { most: 10, step: 0.25 };

/** Chinese characters, and others that come from a fallback font, may be twice as wide. */
const widthOf = (text: string): number => text.length + (text.match(/[\u1100-\uffff]/g)?.length ?? 0);

function shortened(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const characters = [...text].slice(0, room);
  while (characters.length > 0 && widthOf(characters.join('')) >= room) characters.pop();
  return `${characters.join('')}…`;
}

/** Each padded to the longest, so that they stand in columns. */
function evenCodes(papers: WallCell): { code: string; title: string }[] {
  const exams = papers.flatMap((paper) => paper.exams);
  const longest = Math.max(...exams.map(({ code }) => code.length));
  return exams.map(({ code, title }) => ({ code: code.padEnd(longest), title: title.replace(/\s+/g, ' ') }));
}

function withTitles(papers: WallCell, room: number): string[][] | null {
  const exams = evenCodes(papers);
  const left = room - Math.max(...exams.map(({ code }) => widthOf(code))) - 1;
  if (left < LEAST_TITLE_CHARACTERS) return null;
  return exams.map(({ code, title }) => [code, shortened(title, left)]);
}

function codesOnly(papers: WallCell, room: number): string[][] | null {
  const lines: string[][] = [];
  let used = Infinity;
  for (const { code } of evenCodes(papers)) {
    if (widthOf(code) > room) return null;
    if (used + widthOf(code) > room) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(code);
    used += widthOf(code) + 1;
  }
  return lines;
}

const DETAILS: Detail[] = [
  { leftOut: 'End times and rooms', hasCodes: true, leastPoints: 7, lines: withTitles },
  { leftOut: 'Titles, end times and rooms', hasCodes: true, leastPoints: 5, lines: codesOnly },
  {
    leftOut: 'Codes, titles, end times and rooms',
    hasCodes: false,
    leastPoints: 1,
    lines: (papers) => [[counted(papers.length, 'exam')]],
  },
];

function cellLines(cell: WallCell, detail: Detail, characters: number): WallLine[] | null {
  const all: WallLine[] = [];
  for (const [start, papers] of groupBy(cell, (paper) => paper.start!)) {
    const lines = detail.lines(papers, characters - TIME_CHARACTERS);
    if (!lines) return null;
    all.push(...lines.map((items, at) => ({ time: at === 0 ? clockTime(start) : '', items })));
  }
  return all;
}

/** `width` and `height` are what the cells may take, in millimetres. */
export function fitted(days: readonly (readonly WallCell[])[], width: number, height: number): Wall {
  const cellWidth = width / days[0].length - CELL_EDGES.across;
  const linesIn = (detail: Detail, points: number): (WallLine[] | null)[][] => {
    const characters = Math.floor(cellWidth / (points * MM_A_POINT * CHARACTER.width));
    return days.map((cells) => cells.map((cell) => cellLines(cell, detail, characters)));
  };
  const fits = (detail: Detail, points: number): boolean => {
    const tallest = linesIn(detail, points).map((cells) =>
      Math.max(...cells.map((cell) => cell?.length ?? Infinity)),
    );
    return sum(tallest) * points * MM_A_POINT * CHARACTER.height + days.length * CELL_EDGES.down <= height;
  };

  const detail = DETAILS.find((each) => fits(each, each.leastPoints)) ?? DETAILS.at(-1)!;
  let points = POINTS.most;
  while (points > detail.leastPoints && !fits(detail, points)) points -= POINTS.step;
  // The last detail has no code that could be too long for its cell.
  return { detail, points, lines: linesIn(detail, points) as WallLine[][][] };
}
