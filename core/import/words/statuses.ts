// Which statuses and marks mean that a student sits the exam. Anything else is asked about.
import { plain, words } from './plain.ts';

const YES = 'x, y, yes, true, ja, j, oui, sí, sim, evet, да, نعم, 是';
const NO = 'n, no, false, nein, nee, non, não, hayır, нет, لا, 否';

const SITTING = new Set(
  words(`${YES}, enrolled, enroled, e, registered, web registered, re, rw, active, current, confirmed, approved,
    in progress, resit, retake, repeat, full time, part time, compulsory, optional, core, elective, angemeldet,
    zugelassen, inscrit, inscrito, matriculado, iscritto, ingeschreven, kayıtlı, aktif, зачислен, مسجل, 已选`),
);

const NOT_SITTING = new Set(
  words(`dropped, drop, d, dd, dw, web drop, withdrawn, withdrew, withdraw, withdrawal, w, wd, cancelled, canceled,
    deleted, inactive, unregistered, not enrolled, not registered, deregistered, waitlisted, waitlist, waiting, wl,
    abgemeldet, storniert, rücktritt, zurückgetreten, annulé, abandon, désinscrit, baja, anulado, retirado,
    cancelado, trancado, ritirato, uitgeschreven, çekildi, отчислен, منسحب, 退课`),
);

const TICKS = new Set(words(YES));
const BLANKS = new Set(words(NO));

export function statusKey(text: string): string {
  return text.trim().toLowerCase();
}

/** Undefined for a status that is not known. A cross is not: here it often means "cancelled". */
export function statusCounts(text: string): boolean | undefined {
  const word = plain(text);
  if (word === 'x') return undefined;
  if (SITTING.has(word)) return true;
  return NOT_SITTING.has(word) || BLANKS.has(word) ? false : undefined;
}

/** Undefined for a mark that is neither a tick nor a way of leaving the cell blank. */
export function isTicked(text: string): boolean | undefined {
  if (/^([✓✔☑✅√●•*×]\ufe0f?|1)$/u.test(text)) return true;
  if (/^[-–—.0☐]?$/.test(text)) return false;
  const word = plain(text);
  if (TICKS.has(word)) return true;
  return BLANKS.has(word) ? false : undefined;
}
