// Groups and examiners exist by being named in a pair, so a pair of no meetings keeps a name on the list.
import { type Meeting, type Pair, pairKey, SIDES } from '../../../core/orals/model.ts';
import type { Edit } from '../../../core/season/edit-schema.ts';

function namesIn(text: string, known: ReadonlySet<string>): string[] {
  const names = text.split(/[\n\t]/).flatMap((name) => name.trim() || []);
  const seen = new Set(known);
  for (const name of names) {
    if (seen.has(name))
      throw new Error(`There is already a group or examiner "${name}". Each needs its own name.`);
    seen.add(name);
  }
  return names;
}

/** The names are typed one to a line. */
export function addingNames(meetings: readonly Meeting[], groupLines: string, examinerLines: string): Edit {
  const known = new Set(meetings.flatMap(({ group, examiner }) => [group, examiner]));
  const groups = namesIn(groupLines, known);
  const examiners = namesIn(examinerLines, new Set([...known, ...groups]));
  const { group, examiner } = meetings.at(0) ?? { group: groups.at(0), examiner: examiners.at(0) };
  if (!group || !examiner) throw new Error('Give at least one group and one examiner.');
  const rows = [
    ...groups.map((name) => ({ group: name, examiner, count: 0 })),
    ...examiners.map((name) => ({ group, examiner: name, count: 0 })),
  ];
  return { type: 'batch', description: 'Add groups and examiners', edits: [{ type: 'meetings', rows }] };
}

/** Someone who met only those who go stays, which needs somebody to be left on the other side. */
export function removingNames(meetings: readonly Meeting[], names: string[], description: string): Edit {
  const gone = new Set(names);
  const kept = meetings.filter((row) => SIDES.every((side) => !gone.has(row[side])));
  const named = new Set(kept.flatMap(({ group, examiner }) => [group, examiner]));
  const [groups, examiners] = SIDES.map((side) =>
    [...new Set(meetings.map((row) => row[side]))].filter((name) => !gone.has(name)),
  );
  if ((groups.length === 0) !== (examiners.length === 0)) {
    const [none, others] = groups.length === 0 ? ['group', 'examiners'] : ['examiner', 'groups'];
    throw new Error(
      `That would leave no ${none}, and so lose the ${others} too. Add another ${none} first, or rename this one.`,
    );
  }
  const pairs: Pair[] = [
    ...groups.filter((name) => !named.has(name)).map((group) => ({ group, examiner: examiners[0] })),
    ...examiners.filter((name) => !named.has(name)).map((examiner) => ({ group: groups[0], examiner })),
  ];
  const rows = pairs.map((pair) => ({ ...pair, count: 0 }));
  return {
    type: 'batch',
    description,
    edits: [
      { type: 'meetings', rows },
      { type: 'removeParties', names },
    ],
  };
}

export function addingPair(meetings: readonly Meeting[], row: Meeting): Edit {
  if (meetings.some((old) => old.count > 0 && pairKey(old) === pairKey(row)))
    throw new Error(`${row.group} already meets ${row.examiner}. Change their count in the list.`);
  return { type: 'meetings', rows: [row] };
}
