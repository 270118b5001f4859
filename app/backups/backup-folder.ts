// The backups on disk. Each is a season file, `ID.backup`, with what tells it from the others in `ID.json`.
import { randomUUID } from 'node:crypto';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { type Backup, backupSchema, fullerHistory } from '../../core/backup.ts';
import { InputError } from '../../core/errors.ts';
import type { Season } from '../../core/season/model.ts';
import { discard, move } from '../files/patiently.ts';
import { isSamePath } from '../files/same-file.ts';
import { sweepLeftovers, temporaryBeside } from '../files/temporary.ts';
import { FileFailure } from '../store/file-failure.ts';
import { readSeasonFile } from '../store/read-season-file.ts';
import { unwanted } from './thinning.ts';

export type Occasion = Pick<Backup, 'path' | 'stamp' | 'reason' | 'lastChange'>;

export class BackupFolder {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Newest first. */
  async list(): Promise<Backup[]> {
    const names = new Set(await this.#names());
    const backups: Backup[] = [];
    for (const { name: id, ext } of [...names].map((name) => parse(name))) {
      if (ext !== '.json' || !names.has(`${id}.backup`)) continue;
      try {
        backups.push(backupSchema.parse(JSON.parse(await readFile(this.#pathOf(id, ext), 'utf8'))));
      } catch {
        // One that cannot be read must not hide the others.
      }
    }
    return backups.sort((a, b) => b.takenAt - a.takenAt);
  }

  async of(path: string): Promise<Backup[]> {
    return (await this.list()).filter((backup) => isSamePath(backup.path, path));
  }

  /** Where to write a copy that `add` will then take. */
  temporary(): string {
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    return temporaryBeside(this.#pathOf('new', '.backup'));
  }

  add(copy: string, season: Season, occasion: Occasion): void {
    const now = new Date();
    const id = `${now.toISOString().replace(/[:.]/g, '-')}-${randomUUID().slice(0, 4)}`;
    const backup: Backup = {
      ...occasion,
      id,
      takenAt: now.getTime(),
      uid: season.settings.uid,
      bytes: statSync(copy).size,
      title: season.settings.title,
      exams: season.exams.length,
      enrolments: season.enrolments.length,
      placed: season.placements.length,
      meetings: season.appointments.length,
      versions: season.versions.length,
    };
    // In this order, a crash between the two leaves only a description, which `tidy` removes.
    writeFileSync(this.#pathOf(id, '.json'), JSON.stringify(backup, null, 2), { flush: true });
    move(copy, this.#pathOf(id, '.backup'));
  }

  async tidy(): Promise<void> {
    await sweepLeftovers(this.#folder);
    for (const { id } of unwanted(await this.list(), Date.now())) await discard(this.#pathOf(id, '.backup'));
    const names = new Set(await this.#names());
    for (const { name: id, ext } of [...names].map((name) => parse(name))) {
      if (ext === '.json' && !names.has(`${id}.backup`)) await discard(this.#pathOf(id, ext));
    }
  }

  /** With every version that later backups of its file know of, so that no calendar's SEQUENCE goes back. */
  async read(id: string): Promise<{ backup: Backup; season: Season }> {
    const all = await this.list();
    const backup = all.find((each) => each.id === id);
    if (!backup) throw new InputError('That backup is no longer there. Choose another.');
    const season = this.#seasonIn(backup);
    if (!season) throw new InputError('That backup is damaged, or from a newer Sittings. Choose another.');
    const fuller = all
      .filter(({ path, uid }) => uid === backup.uid && isSamePath(path, backup.path))
      .filter(({ versions }) => versions > backup.versions)
      .sort((a, b) => b.versions - a.versions);
    for (const other of fuller) {
      const versions = fullerHistory(season.versions, this.#seasonIn(other)?.versions ?? []);
      if (versions !== season.versions) return { backup, season: { ...season, versions } };
    }
    return { backup, season };
  }

  #seasonIn({ id }: Backup): Season | null {
    try {
      return readSeasonFile(this.#pathOf(id, '.backup'));
    } catch (error) {
      if (error instanceof FileFailure) return null;
      throw error;
    }
  }

  #names(): Promise<string[]> {
    return readdir(this.#folder).catch(() => []);
  }

  #pathOf(id: string, extension: string): string {
    return join(this.#folder, id + extension);
  }
}
