import { distinct } from '../../core/check/fault.ts';
import { groupBy } from '../../core/collections.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { type Rater, raterKey, ratingsFor, ratingsGivenBy } from '../../core/wishes/ratings.ts';
import { naturalOrder } from '../components/table-rows.ts';

export const nameOf = ({ department, exam }: Rater): string => department || exam;

/** The list of raters is not virtual, and every exam may have wishes. */
const MOST_EXAMS_LISTED = 200;

const sorted = (names: string[]): string[] => distinct(names).filter(Boolean).sort(naturalOrder);

/** Whose wishes are in the grid, and the edits that the grid makes. */
export class WishesState {
  readonly #season: () => Season;
  #chosen = $state.raw<Rater>();

  constructor(season: () => Season) {
    this.#season = season;
  }

  readonly #ratedExams = $derived.by(() => sorted(this.#season().wishes.map(({ exam }) => exam)));

  /** Every department, and then the exams that have wishes of their own or are about to. */
  readonly raters = $derived.by((): Rater[] => {
    const { exams, wishes } = this.#season();
    const chosen = exams.filter(({ code }) => code === this.#chosen?.exam).map(({ code }) => code);
    return [
      ...sorted([...exams, ...wishes].map((row) => row.department)).map((department) => ({
        department,
        exam: '',
      })),
      ...sorted([...this.#ratedExams.slice(0, MOST_EXAMS_LISTED), ...chosen]).map((exam) => ({
        department: '',
        exam,
      })),
    ];
  });

  /** How many exams with wishes are not among the raters. */
  readonly unlisted = $derived(
    this.#ratedExams.slice(MOST_EXAMS_LISTED).filter((exam) => exam !== this.#chosen?.exam).length,
  );

  get rater(): Rater | undefined {
    const key = this.#chosen && raterKey(this.#chosen);
    return this.raters.find((rater) => raterKey(rater) === key) ?? this.raters.at(0);
  }

  choose(rater: Rater): void {
    this.#chosen = rater;
  }

  hasWishes(rater: Rater): boolean {
    return ratingsGivenBy(this.#season(), rater) !== undefined;
  }

  readonly #periods = $derived.by(() => this.#season().periods);
  readonly dates = $derived.by(() => distinct(this.#periods.map(({ date }) => date)));
  readonly starts = $derived.by(() => distinct(this.#periods.map(({ start }) => start)));
  readonly #byMoment = $derived.by(() => groupBy(this.#periods, ({ date, start }) => `${date} ${start}`));

  /** Without a date, those of every day; without a start, those of the whole day. */
  periodsAt(date?: string, start?: string): Period[] {
    return (date ? [date] : this.dates).flatMap((day) =>
      (start ? [start] : this.starts).flatMap((time) => this.#byMoment.get(`${day} ${time}`) ?? []),
    );
  }

  /** An exam without wishes of its own shows its department's. Undefined if the periods differ or are unrated. */
  ratingOf(rater: Rater, periods: readonly Period[]): number | undefined {
    const ratings = rater.exam
      ? ratingsFor(this.#season(), rater.exam)
      : ratingsGivenBy(this.#season(), rater);
    const [first, ...others] = periods.map(({ name }) => ratings?.get(name));
    return others.every((other) => other === first) ? first : undefined;
  }

  /** Null leaves the periods unrated. An exam's first rating starts from a copy of its department's. */
  rating(rater: Rater, periods: readonly Period[], rating: number | null): Edit {
    const names = periods.map(({ name }) => name);
    const inherited =
      rater.exam && !this.hasWishes(rater) ? ratingsFor(this.#season(), rater.exam) : undefined;
    const ratings = [
      ...[...(inherited ?? [])].filter(([name]) => !names.includes(name)),
      ...(rating === null ? [] : names.map((name) => [name, rating] as const)),
    ];
    return {
      type: 'wishes',
      description: `Change the wishes of ${nameOf(rater)}`,
      dropped: rating === null ? names.map((period) => ({ ...rater, period })) : [],
      put: ratings.map(([period, each]) => ({ ...rater, period, rating: each })),
    };
  }

  clearing(rater: Rater): Edit {
    const dropped = this.#periods.map(({ name }) => ({ ...rater, period: name }));
    return { type: 'wishes', description: `Clear the wishes of ${nameOf(rater)}`, dropped, put: [] };
  }
}
