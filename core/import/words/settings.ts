import type { ImportedTables } from '../../season/edit-schema.ts';

/** How the Settings sheet names each setting. */
export const SETTING_LABELS: Record<keyof ImportedTables['settings'], string> = {
  title: 'Title',
  institution: 'Institution',
  timeZone: 'Time zone',
  defaultMinutes: 'Default minutes',
};
