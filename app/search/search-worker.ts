// One thread of a search: it does the jobs that it is sent, and answers each with a report.
import { parentPort, workerData } from 'node:worker_threads';
import type { Problem } from '../../solver/problem.ts';
import { type Job, Searcher } from '../../solver/search/searcher.ts';
import { clock } from './clock.ts';

const { problem, seed } = workerData as { problem: Problem; seed: number };
const searcher = new Searcher(problem, seed, clock);
parentPort?.on('message', (job: Job) => parentPort?.postMessage(searcher.run(job)));
