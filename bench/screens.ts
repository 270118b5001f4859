// Times the real window on a season: a folder of CSV files, a workbook, or a `.sittings` file.
// Spreadsheets are scheduled first. Exits with status 1 if a target is missed.
import { exitWith } from '../scripts/run.ts';
import { benchInWindow } from './in-window.ts';

await exitWith(async () => {
  const [source, ...steps] = process.argv.slice(2);
  if (!source) throw new Error('Name a season: npm run bench:screens -- FOLDER_OR_FILE [STEP...]');
  return benchInWindow('screens', source, { SITTINGS_STEPS: steps.join(',') });
});
