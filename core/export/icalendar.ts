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
const BEYOND_ASCII = /[^ -~]/;
const NEEDS_ESCAPING = /\r\n|[\\;,\p{Cc}]/gu;

const ESCAPES: Record<string, string> = {
  '\\': '\\\\',
  ';': '\\;',
  ',': '\\,',
  '\r\n': '\\n',
  '\r': '\\n',
  '\n': '\\n',
};

/** Any other control character becomes a space. */
function text(value: string): string {
  return value.replace(NEEDS_ESCAPING, (found) => ESCAPES[found] ?? ' ');
}

/** A season has few distinct times, and its calendars write each of them thousands of times. */
const utcTimes = new Map<number, string>();

function utcTime(milliseconds: number): string {
  if (!utcTimes.has(milliseconds))
    utcTimes.set(milliseconds, new Date(milliseconds).toISOString().replace(/[-:]|\.\d+/g, ''));
  return utcTimes.get(milliseconds)!;
}

function utf8Length(character: string): number {
  const code = character.codePointAt(0)!;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

function folded(line: string): string {
  if (BEYOND_ASCII.test(line)) return foldedByCharacter(line);
  let result = line.slice(0, MOST_OCTETS);
  for (let at = MOST_OCTETS; at < line.length; at += MOST_OCTETS - 1)
    result += `\r\n ${line.slice(at, at + MOST_OCTETS - 1)}`;
  return result;
}

function foldedByCharacter(line: string): string {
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
    folded(`UID:${text(uid)}`),
    `DTSTAMP:${utcTime(stamp)}`,
    `SEQUENCE:${sequence}`,
    `STATUS:${status}`,
    `DTSTART:${utcTime(start)}`,
    `DTEND:${utcTime(end)}`,
    // Some programs show a cancelled event like any other.
    folded(`SUMMARY:${status === 'CANCELLED' ? 'CANCELLED ' : ''}${text(summary)}`),
    ...(location ? [folded(`LOCATION:${text(location)}`)] : []),
    folded(`DESCRIPTION:${text(description)}`),
    'END:VEVENT',
  ];
}

export function calendarText(name: string, events: readonly CalendarEvent[]): string {
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Sittings//Exam timetable//EN',
    folded(`X-WR-CALNAME:${text(name)}`),
    ...events.map((event) => eventLines(event).join('\r\n')),
    'END:VCALENDAR',
  ];
  return `${lines.join('\r\n')}\r\n`;
}
