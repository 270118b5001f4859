import type { Rule } from './model.ts';
import { listed } from './wording.ts';

/** A rule as the registrar would say it. Lists of more than `most` names are cut short. */
export function ruleSentence(rule: Omit<Rule, 'id'>, most = 6): string {
  const exams = listed(rule.exams, 'and', most);
  const one = rule.exams.length === 1;
  switch (rule.kind) {
    case 'same time':
      return `${exams} start at the same time.`;
    case 'different times':
      return rule.exams.length > 2
        ? `No two of ${exams} start together.`
        : `${exams} start at different times.`;
    case 'in order':
      return rule.exams.length === 2
        ? `${rule.exams[0]} is sat before ${rule.exams[1]}.`
        : `${exams} are sat in that order.`;
    case 'only in periods':
      return `${exams} ${one ? 'is' : 'are'} sat only in ${listed(rule.periods, 'or', most)}.`;
    case 'only in rooms':
      return `${exams} ${one ? 'uses' : 'use'} only ${listed(rule.rooms, 'or', most)}.`;
    case 'room to themselves':
      return one
        ? `${exams} shares a room with no other exam.`
        : `${exams} share rooms only with each other.`;
    case 'room closed': {
      const rooms = listed(rule.rooms, 'and', most);
      return `${rooms} ${rule.rooms.length === 1 ? 'is' : 'are'} closed in ${listed(rule.periods, 'and', most)}.`;
    }
  }
}
