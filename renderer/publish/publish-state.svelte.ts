import type { DocumentRequest, RequestInput, Saved } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { request } from '../bridge.ts';
import { locale } from '../format.ts';

/** The regions whose offices use Letter paper. */
const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE'];

export class PublishState {
  document = $state<DocumentRequest['document']>('master');
  paper = $state<DocumentRequest['paper']>(LETTER_REGIONS.includes(locale?.region ?? '') ? 'Letter' : 'A4');

  readonly #season: () => Season;
  #students = $state.raw<string[]>([]);
  #lastSaved = $state.raw<Season>();

  constructor(season: () => Season) {
    this.#season = season;
  }

  /** Whose timetables are wanted; everyone's when it is empty. A student who has been removed drops out. */
  get students(): string[] {
    return this.#students.filter((id) => this.#season().students.some((student) => student.id === id));
  }

  set students(ids: string[]) {
    this.#students = ids;
  }

  get request(): DocumentRequest {
    const { document, paper, students } = this;
    return document === 'students' && students.length > 0
      ? { document, paper, students }
      : { document, paper };
  }

  /** Whether something has been saved since the season last changed. */
  get published(): boolean {
    return this.#lastSaved === this.#season();
  }

  savePdf(): Promise<Saved> {
    return this.#noting(request('savePdf', this.request));
  }

  export(kind: RequestInput<'exportFile'>): Promise<Saved> {
    return this.#noting(request('exportFile', kind));
  }

  async #noting(saving: Promise<Saved>): Promise<Saved> {
    const season = this.#season();
    const saved = await saving;
    if (saved) this.#lastSaved = season;
    return saved;
  }
}
