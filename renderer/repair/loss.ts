import { makeRule } from '../../core/rules/rule.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Season } from '../../core/season/model.ts';

/**
 * The rule that says what was lost. No rooms means every room, and no periods the whole season. A rule, unlike
 * a removal, leaves the old times and seats for the repair to keep, and can be switched off again.
 */
export function lossEdit(season: Season, rooms: string[], periods: string[]): Edit {
  const when = periods.length > 0 ? periods : season.periods.map(({ name }) => name);
  const row =
    rooms.length > 0
      ? makeRule('room closed', { rooms, periods: when })
      : makeRule('not in periods', { periods });
  return { type: 'rule', row };
}
