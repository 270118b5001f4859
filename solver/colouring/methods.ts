// The colouring methods by name, so that each can be run alone.
import { dsatur, dsaturWithInterchange } from './dsatur.ts';
import { EdgeWeightSearch } from './edge-weight-search.ts';
import { EvictionSearch } from './eviction-search.ts';
import { recursiveLargestFirst } from './recursive-largest-first.ts';
import { TabuSearch } from './tabu-search.ts';
import { welshPowell } from './welsh-powell.ts';

export const CONSTRUCTIONS = {
  'welsh-powell': welshPowell,
  dsatur,
  rlf: recursiveLargestFirst,
  'dsatur-interchange': dsaturWithInterchange,
};

/** Eviction does best on exam graphs, so it has the longest turn when they work together. */
export const LOCAL_SEARCHES = {
  eviction: { Search: EvictionSearch, turnShare: 1 },
  'edge-weights': { Search: EdgeWeightSearch, turnShare: 0.2 },
  tabu: { Search: TabuSearch, turnShare: 0.2 },
};

export type Method = keyof typeof CONSTRUCTIONS | 'exact' | keyof typeof LOCAL_SEARCHES;

export const METHODS = [...Object.keys(CONSTRUCTIONS), 'exact', ...Object.keys(LOCAL_SEARCHES)] as Method[];

export function isConstruction(method: Method | undefined): method is keyof typeof CONSTRUCTIONS {
  return method !== undefined && method in CONSTRUCTIONS;
}
