// Sets of slots or of rooms. As big integers they compare by value and can be a map's keys.

export type Bits = bigint;

export function bitsOf(members: readonly number[]): Bits {
  // Every step with a big integer allocates, so the members are first gathered into words.
  const words: number[] = [];
  for (const member of members) words[member >> 5] |= 1 << member;
  return words.reduce((bits, word, at) => bits | (BigInt(word >>> 0) << BigInt(32 * at)), 0n);
}

export function firstBits(count: number): Bits {
  return (1n << BigInt(count)) - 1n;
}

export function membersOf(bits: Bits): number[] {
  const digits = bits.toString(2);
  const members: number[] = [];
  for (let member = 0; member < digits.length; member++)
    if (digits[digits.length - 1 - member] === '1') members.push(member);
  return members;
}

export function unionOf(sets: readonly Bits[]): Bits {
  return sets.reduce((union, set) => union | set, 0n);
}

export function isWithin(inner: Bits, outer: Bits): boolean {
  return (inner & outer) === inner;
}

/**
 * The sets in which to look for crowding, smallest first: each of those given, and the unions that they
 * form as overlapping ones are joined.
 */
export function poolsOf(sets: readonly Bits[]): Bits[] {
  const pools = new Set(sets);
  let unions: Bits[] = [];
  for (const set of smallestFirst(pools)) {
    const joined = set | unionOf(unions.filter((union) => (union & set) !== 0n));
    unions = [...unions.filter((union) => (union & set) === 0n), joined];
    pools.add(joined);
  }
  return smallestFirst(pools);
}

function smallestFirst(sets: Iterable<Bits>): Bits[] {
  return Array.from(sets, (set) => ({ set, size: membersOf(set).length }))
    .sort((a, b) => a.size - b.size)
    .map(({ set }) => set);
}
