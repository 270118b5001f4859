// Writes the test file of the newest format. With --unreleased it replaces one, which a released format's never may be.
import { existsSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { MIGRATIONS } from '../app/store/migrations.ts';
import { writeSeasonFile } from '../app/store/write-season-file.ts';
import { formatFiles, migrationHash } from '../app/testing/format-files.ts';
import { fullSeason } from '../app/testing/full-season.ts';

const { season, frozen } = formatFiles(MIGRATIONS.length);
if (existsSync(season) && !process.argv.includes('--unreleased')) {
  console.error(
    `${season} exists. Add a migration, or give --unreleased if nobody has files of this format.`,
  );
  process.exit(1);
}
writeSeasonFile(season, fullSeason);
const json = JSON.stringify({ migration: migrationHash(MIGRATIONS.length), season: fullSeason });
writeFileSync(frozen, await format(json, { ...(await resolveConfig(frozen)), filepath: frozen }));
