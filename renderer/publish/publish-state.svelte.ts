// Which document is wanted, for whom and on what paper.
import { type DocumentKind, DOCUMENTS, type FilterName } from '../../core/documents/catalogue.ts';
import { offeredDocuments, peopleOf } from '../../core/documents/offered.ts';
import type { DocumentRequest, Filter, Paper } from '../../core/documents/request.ts';
import type { Packing } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { locale } from '../format.ts';
import { filterChoices, usualPaper } from './choices.ts';

export class PublishState {
  tab = $state<'documents' | 'exports'>('documents');
  packing = $state<Packing>('folder');

  readonly #season: () => Season;
  #document = $state<DocumentKind>('master');
  #filter = $state.raw<Filter>({});
  #person = $state<string>();
  #paper = $state<Paper>(usualPaper(locale));
  #isOnA3 = $state(false);

  constructor(season: () => Season) {
    this.#season = season;
  }

  readonly offered = $derived.by(() => offeredDocuments(this.#season()));

  /** The one chosen, unless the season has nothing to put in it. */
  get document(): DocumentKind {
    return this.offered.includes(this.#document) ? this.#document : (this.offered.at(0) ?? this.#document);
  }

  set document(kind: DocumentKind) {
    this.#document = kind;
    this.#person = undefined;
  }

  readonly info = $derived(DOCUMENTS[this.document]);

  /** The filters that this document takes, and that the season has something to choose for. */
  readonly filters = $derived.by(() =>
    this.info.filters
      .map((name) => ({ name, choices: filterChoices(this.#season(), name, this.info.subject) }))
      .filter(({ choices }) => choices.length > 0),
  );

  /** It is kept from one document to the next. A day or a room that the season no longer has drops out. */
  readonly filter: Filter = $derived(
    Object.fromEntries(
      this.filters
        .filter(({ name, choices }) => choices.some(({ value }) => value === this.#filter[name]))
        .map(({ name }) => [name, this.#filter[name]]),
    ),
  );

  setFilter(name: FilterName, value: string | undefined): void {
    this.#filter = { ...this.#filter, [name]: value };
  }

  readonly #people = $derived.by(() => peopleOf(this.#season(), this.info.filePer));

  get person(): string | undefined {
    return this.#person !== undefined && this.#people.includes(this.#person) ? this.#person : undefined;
  }

  set person(person: string | undefined) {
    this.#person = person;
  }

  get isNarrowed(): boolean {
    return this.person !== undefined || Object.keys(this.filter).length > 0;
  }

  clearFilters(): void {
    this.#filter = {};
    this.#person = undefined;
  }

  /** A3 is remembered apart, so that the other documents go back to the office's own paper. */
  get paper(): Paper {
    return this.#isOnA3 && this.info.offersA3 ? 'A3' : this.#paper;
  }

  set paper(paper: Paper) {
    if (this.info.offersA3) this.#isOnA3 = paper === 'A3';
    if (paper !== 'A3') this.#paper = paper;
  }

  readonly request: DocumentRequest = $derived({
    document: this.document,
    paper: this.paper,
    filter: this.filter,
    person: this.person,
  });

  /** For other screens, which lead here. */
  choose(
    document: DocumentKind,
    { filter = {}, person }: Pick<DocumentRequest, 'filter' | 'person'> = {},
  ): void {
    this.tab = 'documents';
    this.#document = document;
    this.#filter = filter;
    this.#person = person;
  }
}
