// Which statuses and marks mean that a student sits the exam. Anything else is asked about.
import { plain, words } from './plain.ts';

const YES = 'x, y, yes, true, ja, j, oui, sí, sim, evet, да, نعم, 是';
const NO = 'n, no, false, nein, nee, non, não, hayır, нет, لا, 否';

const SITTING = new Set(
  words(`${YES}, enrolled, enroled, enrl, e, student, registered, web registered, re, rw, active, current, confirmed, approved,
    in progress, resit, retake, repeat, full time, part time, compulsory, optional, core, elective, angemeldet,
    zugelassen, inscrit, inscrito, matriculado, iscritto, ingeschreven, kayıtlı, aktif, aktiv, activo, alta, matriculada, зачислен, مسجل, 已选, 正常`),
);

const NOT_SITTING = new Set(
  words(`dropped, drop, d, dd, dw, web drop, withdrawn, withdrew, withdraw, withdrawal, w, wd, cancelled, canceled,
    deleted, inactive, unregistered, not enrolled, not registered, deregistered, waitlisted, waitlist, waiting, wl,
    abgemeldet, storniert, rücktritt, zurückgetreten, annulé, abandon, désinscrit, baja, anulado, retirado,
    cancelado, trancado, ritirato, uitgeschreven, çekildi, bıraktı, iptal, batal, tidak aktif, anulada, retirada,
    отчислен, منسحب, محذوف, 退课, 已退课, 退选`),
);

/** Moodle lists a course's staff among its participants. */
const STAFF = new Set(
  words('teacher, editing teacher, non-editing teacher, instructor, manager, course creator'),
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
  return NOT_SITTING.has(word) || STAFF.has(word) || BLANKS.has(word) ? false : undefined;
}

/** A word such as "Withdrawn", which means that wherever it stands. "D" or "W" might be anything. */
export function isWithdrawal(text: string): boolean {
  return /^.{4,20}$|^[^ -~]{2,3}$/.test(text) && NOT_SITTING.has(plain(text));
}

/** A short label for a whole list, such as "Dropped students" or "Waiting list". */
export function labelsWithdrawals(text: string): boolean {
  const parts = text.split(/[\s_-]+/);
  return parts.length <= 3 && !/^(no|not|ex[ck]l|without)/i.test(text) && parts.some(isWithdrawal);
}

export function isGrade(text: string): boolean {
  return /^([A-F]{1,2}[+-]?|\d{1,3}([.,]\d+)?%?)$/.test(text);
}

/** Undefined for a mark that is neither a tick nor a way of leaving the cell blank. */
export function isTicked(text: string): boolean | undefined {
  if (/^([✓✔☑✅√●•*×]\ufe0f?|1)$/u.test(text)) return true;
  if (/^[-–—.0☐]?$/.test(text)) return false;
  const word = plain(text);
  if (TICKS.has(word)) return true;
  return BLANKS.has(word) ? false : undefined;
}
