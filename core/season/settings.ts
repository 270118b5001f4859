import { InputError } from '../errors.ts';
import type { Season, Settings } from './model.ts';
import { withFields } from './rows.ts';

function requireTimeZone(timeZone: string): void {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    throw new InputError(`"${timeZone}" is not a time zone. Use a name such as Europe/London.`);
  }
}

export function withSettings(season: Season, settings: Partial<Omit<Settings, 'uid'>>): Season {
  if (settings.timeZone !== undefined) requireTimeZone(settings.timeZone);
  return withFields(season, { settings: withFields(season.settings, settings) });
}
