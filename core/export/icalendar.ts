// The text form of RFC 5545. It is written here because ical-generator encodes each character on its
// own to fold a line, which is too slow for a calendar per student.

export interface EventContent {
  /** Milliseconds from 1970, UTC. */
  start: number;
  end: number;
  summary: string;
  location: string;
  description: string;
}

export interface CalendarEvent {
  uid: string;
  sequence: number;
  /** When it last changed, in milliseconds. */
  stamp: number;
  status: 'CONFIRMED' | 'TENTATIVE' | 'CANCELLED';
  content: EventContent;
}

const MOST_OCTETS = 75;
const SHORT_ASCII_LINE = /^[ -~]{0,75}$/;

function text(value: string): string {
  return value
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
}

function utcTime(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(/[-:]|\.\d+/g, '');
}

function utf8Length(character: string): number {
  const code = character.codePointAt(0)!;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

function folded(line: string): string {
  if (SHORT_ASCII_LINE.test(line)) return line;
  let result = '';
  let octets = 0;
  for (const character of line) {
    const length = utf8Length(character);
    if (octets + length > MOST_OCTETS) {
      result += '\r\n ';
      octets = 1;
    }
    result += character;
    octets += length;
  }
  return result;
}

function eventLines({ uid, sequence, stamp, status, content }: CalendarEvent): string[] {
  const { start, end, summary, location, description } = content;
  return [
    'BEGIN:VEVENT',
    `UID:${text(uid)}`,
    `DTSTAMP:${utcTime(stamp)}`,
    `SEQUENCE:${sequence}`,
    `STATUS:${status}`,
    `DTSTART:${utcTime(start)}`,
    `DTEND:${utcTime(end)}`,
    // Some programs show a cancelled event like any other.
    `SUMMARY:${status === 'CANCELLED' ? 'CANCELLED ' : ''}${text(summary)}`,
    ...(location ? [`LOCATION:${text(location)}`] : []),
    `DESCRIPTION:${text(description)}`,
    'END:VEVENT',
  ];
}

export function calendarText(name: string, events: readonly CalendarEvent[]): string {
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Sittings//Exam timetable//EN',
    `X-WR-CALNAME:${text(name)}`,
    ...events.flatMap(eventLines),
    'END:VCALENDAR',
  ];
  return `${lines.map(folded).join('\r\n')}\r\n`;
}
