// When each room is in use, for those who open it and lay it out.
import { compareText, groupBy } from '../collections.ts';
import { clockDate, lastEnd, startMinute } from '../season/time.ts';
import { counted } from '../season/wording.ts';
import type { Document, Scope } from './document.ts';
import { DATE, EXAM, ROOM, TIMES } from './fields.ts';
import { joined, userText } from './html.ts';
import { lazily } from './lazily.ts';
import { listing } from './listing.ts';
import { NO_SEATS } from './notes.ts';
import { CANDIDATES } from './papers.ts';
import { byExam, roomSessions } from './room-sessions.ts';
import { fullDate } from './when.ts';

export function roomSchedule(scope: Scope): Document {
  const byRoom = [...groupBy(roomSessions(scope), ({ room }) => room)];
  byRoom.sort(([a], [b]) => compareText(a.name, b.name));
  const groups = lazily(byRoom, ([{ name, building, seats }, sessions]) => [
    {
      rows: sessions
        .flatMap(byExam)
        .filter((sittings) => sittings.some(scope.keeps))
        .map((sittings) => ({
          room: name,
          exam: sittings[0].exam,
          start: startMinute(sittings[0].period),
          end: lastEnd(sittings),
          candidates: sittings.length,
        })),
      words: () => ({
        heading: userText(name),
        lead: joined([
          'Room schedule',
          userText(building),
          counted(seats, 'seat'),
          'Times run until the last candidate ends',
        ]),
      }),
    },
  ]);
  return listing({
    groups,
    bandOf: ({ start }) => [fullDate(clockDate(start))],
    fields: [ROOM, DATE, ...TIMES, ...EXAM, CANDIDATES],
    whenEmpty: NO_SEATS,
  });
}
