// One thread of a search for the fewest colours. It posts every improvement, and ends when it is done.
import { parentPort, workerData } from 'node:worker_threads';
import { fewestColours, type FewestOptions } from '../../solver/colouring/fewest.ts';
import type { Graph } from '../../solver/graph.ts';
import { clock } from '../search/clock.ts';

export type ColouringJob = { graph: Graph } & Omit<FewestOptions, 'clock' | 'onProgress'>;

const { graph, ...options } = workerData as ColouringJob;
fewestColours({ graph }, { ...options, clock, onProgress: (best) => parentPort?.postMessage(best) });
