import type { Settings } from '../../season/model.ts';

/** How the Settings sheet names each setting. The logo is a picture, and has no row. */
export const SETTING_LABELS = {
  title: 'Title',
  institution: 'Institution',
  timeZone: 'Time zone',
  defaultMinutes: 'Default minutes',
  seatOrder: 'Seat order',
  candidatesAnInvigilator: 'Candidates for each invigilator',
  fewestInvigilators: 'Fewest invigilators in a room',
};
export type SheetSetting = keyof typeof SETTING_LABELS;

export function settingRows(settings: Settings): [label: string, value: string][] {
  const shown = { ...settings, seatOrder: settings.seatOrder === 'id' ? 'By ID' : 'By name' };
  return Object.entries(SETTING_LABELS).map(([key, label]) => [label, String(shown[key as SheetSetting])]);
}
