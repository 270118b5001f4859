// The solver's proofs that not every meeting can be held, in the registrar's names.
import type { Obstacle } from '../../solver/meetings/obstacles.ts';
import { counted, listed } from '../season/wording.ts';
import type { CompiledOrals } from './compile.ts';
import { engagements } from './engagements.ts';
import type { Party } from './views.ts';

export interface OralObstacle {
  sentence: string;
  groups: string[];
  examiners: string[];
  /** The periods that they compete for, where it is periods that are too few. */
  periods: string[];
}

type Shortage = Exclude<Obstacle, { type: 'no agreement' }>;

const SMALL_NUMBERS = 'no one two three four five six seven eight nine ten'.split(' ');
const inWords = (count: number): string => SMALL_NUMBERS[count] ?? String(count);
const namesOf = (parties: readonly Party[]): string[] => parties.map(({ name }) => name);

export function explainObstacles(orals: CompiledOrals, obstacles: readonly Obstacle[]): OralObstacle[] {
  const shortages = withoutEchoes(obstacles.filter((each) => each.type !== 'no agreement'));
  return [...shortages, ...obstacles.filter(({ type }) => type === 'no agreement')].map((obstacle) => {
    const people =
      obstacle.type === 'no agreement' ? obstacle.examiners : [obstacle.person, ...obstacle.partners];
    const parties = people.map((person) => orals.parties[person]);
    const cause =
      obstacle.type === 'no agreement' ? disagreement(parties) : shortageWords(orals, obstacle, parties);
    return {
      sentence: `${cause}${lossWords(orals, people)}`,
      groups: namesOf(parties.filter(({ side }) => side === 'group')),
      examiners: namesOf(parties.filter(({ side }) => side === 'examiner')),
      periods:
        obstacle.type === 'too few periods' ? obstacle.periods.map((at) => orals.periods[at].name) : [],
    };
  });
}

const missingIn = (shortage: Shortage): number =>
  shortage.meetings - (shortage.type === 'daily limits' ? shortage.most : shortage.periods.length);

/** An overbooked examiner also leaves each of their groups short. The gravest is told, and those that add to it. */
function withoutEchoes(shortages: readonly Shortage[]): Shortage[] {
  const told: Shortage[] = [];
  const gravestFirst = shortages.toSorted(
    (a, b) => missingIn(b) - missingIn(a) || a.partners.length - b.partners.length,
  );
  for (const shortage of gravestFirst) {
    const explained = told
      .filter(
        ({ person, partners }) => partners.includes(shortage.person) && shortage.partners.includes(person),
      )
      .reduce((sum, other) => sum + missingIn(other), 0);
    if (explained < missingIn(shortage)) told.push(shortage);
  }
  return told;
}

function shortageWords({ problem }: CompiledOrals, shortage: Shortage, [own, ...partners]: Party[]): string {
  const { person, meetings } = shortage;
  const isOne = partners.length === 1;
  const hasFixed = problem.pairs.some(
    ({ group, examiner, fixed }) =>
      fixed.length > 0 &&
      (person === group || person === examiner) &&
      shortage.partners.includes(person === group ? examiner : group),
  );
  const amount = `${inWords(meetings)} ${hasFixed ? 'more ' : ''}meeting${meetings === 1 ? '' : 's'}`;
  const who = isOne
    ? partners[0].name
    : `These ${counted(partners.length, partners[0].side)} (${listed(namesOf(partners))})`;
  // "Group 1 39 meetings" would run two numbers together.
  const owed = /^\d/.test(amount) ? `${amount} to ${own.name}` : `${own.name} ${amount}`;
  const debt =
    own.side === 'group'
      ? `${who} ${isOne ? 'owes' : 'owe'} ${owed}`
      : `${who} ${isOne ? 'needs' : 'need'} ${amount} with ${own.name}`;
  const only = (count: number): string => (count === 0 ? 'none' : `only ${inWords(count)}`);

  if (shortage.type === 'daily limits') {
    const limits = [own, ...partners].flatMap(({ name, mostADay }) =>
      mostADay === null ? [] : `${mostADay} for ${name}`,
    );
    return `${debt}, and the daily limits (${listed(limits)}) allow ${only(shortage.most)}.`;
  }
  const { length } = shortage.periods;
  if (length === problem.periodDays.length)
    return `${debt}, and there ${length === 1 ? 'is only one period' : `are only ${inWords(length)} periods`}.`;
  const whose = own.side === 'group' ? 'its periods' : `the periods that ${own.name} has`;
  return `${debt}, and ${isOne ? 'is' : 'between them are'} free in ${only(length)} of ${whose}.`;
}

function disagreement(examiners: readonly Party[]): string {
  return `${listed(namesOf(examiners))} are each free in at most two periods, and however they use them, some group is booked twice or passes its daily limit.`;
}

/** What takes periods from these people besides their own unavailability, which is where the registrar looks first. */
function lossWords({ season, parties, problem }: CompiledOrals, people: readonly number[]): string {
  const isEngaged = (side: Party['side']): boolean =>
    people.some((person) => parties[person].side === side && engagements(season).has(parties[person].name));
  const hasFixed = problem.pairs.some(
    ({ group, examiner, fixed }) => fixed.length > 0 && (people.includes(group) || people.includes(examiner)),
  );
  const losses = [
    hasFixed && 'fixed meetings',
    isEngaged('group') && 'written exams',
    isEngaged('examiner') && 'invigilation duties',
  ].filter((loss) => loss !== false);
  return losses.length === 0 ? '' : ` Some of their periods are taken by ${listed(losses)}.`;
}
