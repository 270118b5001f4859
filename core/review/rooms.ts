// How tidily a timetable uses its rooms. Every figure is the length of a list.
import { groupBy, indexBy } from '../collections.ts';
import { type PlacedPaper, placedPapers } from '../check/papers.ts';
import { TIDINESS } from '../schedule/costs.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import type { Period, Room } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';

/** A room in which some papers start together. */
export interface Opening {
  room: Room;
  period: Period;
  papers: PlacedPaper[];
  candidates: number;
  /** The papers' distinct lengths in minutes, shortest first. */
  lengths: number[];
}

/** Those of a paper's candidates who sit with the rest, in one room. */
export interface Part {
  paper: PlacedPaper;
  room: Room;
  candidates: number;
}

export interface RoomFigures {
  opened: Opening[];
  mixedLengths: Opening[];
  /** The parts of each paper that is in several buildings. */
  acrossBuildings: Part[][];
  remainders: Part[];
}

/** Each list is in time order. */
export const roomFigures = perSeason((season): RoomFigures => {
  const rooms = indexBy(season.rooms, ({ name }) => name);
  const uses = placedPapers(season).map((paper) =>
    [
      ...groupBy(
        paper.exams.flatMap((exam) => exam.rooms),
        ({ room }) => room,
      ),
    ].flatMap(([name, own]) => {
      const room = rooms.get(name);
      return room ? { paper, room, sittings: own.flatMap(({ sittings }) => sittings) } : [];
    }),
  );
  const opened = [
    ...groupBy(uses.flat(), ({ paper, room }) => `${paper.slot.index} ${room.name}`).values(),
  ].map((own): Opening => ({
    room: own[0].room,
    period: own[0].paper.period,
    papers: own.map(({ paper }) => paper),
    candidates: own.reduce((sum, { sittings }) => sum + sittings.length, 0),
    lengths: [...new Set(own.map(({ paper }) => paper.minutes))].sort((a, b) => a - b),
  }));
  const splits = uses
    .map((own) =>
      own.flatMap(({ paper, room, sittings }): Part[] => {
        const candidates = sittings.filter(({ student }) => sitsWithTheRest(student)).length;
        return candidates > 0 ? [{ paper, room, candidates }] : [];
      }),
    )
    .filter((parts) => parts.length > 1);
  return {
    opened,
    mixedLengths: opened.filter(({ lengths }) => lengths.length > 1),
    acrossBuildings: splits.filter((parts) => new Set(parts.map(({ room }) => room.building)).size > 1),
    remainders: splits.flat().filter(({ candidates }) => candidates < TIDINESS.fewestSeats),
  };
});
