// Times the longest exports of a season in the real window: every student's timetable as one PDF, and every
// calendar. Spreadsheets are scheduled first. Exits with status 1 if a target is missed.
import { exitWith } from '../scripts/run.ts';
import { benchInWindow } from './in-window.ts';

await exitWith(async () => {
  const [source] = process.argv.slice(2);
  if (!source) throw new Error('Name a season: npm run bench:documents -- FOLDER_OR_FILE');
  return benchInWindow('documents', source);
});
