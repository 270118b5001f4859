// Attendance registers: each room's candidates by seat, with their own times and space to sign.
import { counted } from '../season/wording.ts';
import type { Document, Scope } from './document.ts';
import { blanks, DATE, NAME, PRINTED_CODE, PRINTED_SEAT, ROOM, STUDENT_ID, TIMES, WIDTH } from './fields.ts';
import { css } from './html.ts';
import { lazily } from './lazily.ts';
import { listing } from './listing.ts';
import { NO_SEATS } from './notes.ts';
import { roomSessions, sessionWords } from './room-sessions.ts';

const STYLE = css`
  td {
    height: 6mm;
    vertical-align: middle;
  }
  td:last-child {
    border-left: 0.5pt solid #999;
  }
`;

export function registers(scope: Scope): Document {
  return listing({
    groups: lazily(roomSessions(scope), (session) => {
      const rows = session.sittings.filter(scope.keeps);
      const candidates = new Set(rows.map(({ student }) => student)).size;
      const count = `${candidates < session.candidates ? `${candidates} of ` : ''}${counted(session.candidates, 'candidate')}`;
      return [
        {
          rows,
          words: () => ({
            ...sessionWords(session, 'Attendance register', count),
            note: blanks('Number present', 'Number absent', 'Invigilator’s signature'),
          }),
        },
      ];
    }),
    fields: [
      ROOM,
      DATE,
      PRINTED_SEAT,
      { ...STUDENT_ID, width: WIDTH.id },
      { ...NAME, width: 0 },
      PRINTED_CODE,
      ...TIMES,
      { header: 'Signature', width: 48, value: () => null },
    ],
    style: STYLE,
    whenEmpty: NO_SEATS,
  });
}
