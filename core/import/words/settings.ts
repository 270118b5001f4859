/** How the Settings sheet names each setting. */
export const SETTING_LABELS = {
  title: 'Title',
  institution: 'Institution',
  timeZone: 'Time zone',
  defaultMinutes: 'Default minutes',
};
