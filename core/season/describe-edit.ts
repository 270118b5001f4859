import { describeOralsEdit } from '../orals/edits.ts';
import { ruleSentence } from '../rules/sentences.ts';
import type { Edit } from './edit-schema.ts';
import { NAMED_TABLES } from './edits.ts';
import { ROOMS } from './rows.ts';
import { counted } from './wording.ts';

/** What follows "Undo" in the menu. */
export function describeEdit(edit: Edit): string {
  const put = (noun: string, name: string, replaces: string | undefined): string => {
    if (replaces === undefined) return `Add ${noun} ${name}`;
    return replaces === name ? `Change ${noun} ${name}` : `Rename ${noun} ${replaces} to ${name}`;
  };
  const some = (noun: string, names: readonly string[]): string =>
    names.length === 1 ? `${noun} ${names[0]}` : counted(names.length, noun);

  switch (edit.type) {
    case 'settings':
      return 'Change settings';
    case 'student':
      return put('student', edit.row.id, edit.replaces);
    case 'exam':
      return put('exam', edit.row.code, edit.replaces);
    case 'examDetails':
      return `Change ${some('exam', edit.codes)}`;
    case 'room':
    case 'period':
    case 'invigilator':
      return put(edit.type, edit.row.name, edit.replaces);
    case 'addRooms':
      return `Add ${some('room', edit.rows.map(ROOMS.nameOf))}`;
    case 'setPeriods':
      return `Set ${counted(edit.rows.length, 'period')}`;
    case 'rule':
      return `${edit.row.id === undefined ? 'Add' : 'Change'} rule “${ruleSentence(edit.row)}”`;
    case 'removeRule':
      return 'Remove rule';
    case 'enrol':
      return edit.rows.length === 1
        ? `Enrol ${edit.rows[0].student} in ${edit.rows[0].exam}`
        : `Add ${counted(edit.rows.length, 'enrolment')}`;
    case 'withdraw':
      return edit.rows.length === 1
        ? `Withdraw ${edit.rows[0].student} from ${edit.rows[0].exam}`
        : `Withdraw ${counted(edit.rows.length, 'enrolment')}`;
    case 'remove':
      return `Remove ${some(NAMED_TABLES[edit.table].noun, edit.names)}`;
    case 'removeInvigilators':
      return `Remove ${some('invigilator', edit.names)}`;
    case 'import':
      return edit.mode === 'add' ? 'Import' : 'Import and replace';
    case 'pin':
      return `${edit.isPinned ? 'Pin' : 'Unpin'} ${some('exam', edit.exams)}`;
    case 'keepDraft':
      return `Keep draft ${edit.name}`;
    case 'restoreDraft':
      return `Restore draft ${edit.name}`;
    case 'removeDraft':
      return `Remove draft ${edit.name}`;
    case 'renameDraft':
      return put('draft', edit.to, edit.name);
    case 'timetable':
    case 'duties':
    case 'wishes':
    case 'batch':
      return edit.description;
    default:
      return describeOralsEdit(edit);
  }
}
