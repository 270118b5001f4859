// One thread of a search. It is sent a problem and then jobs, and answers each job with a report.
import { parentPort } from 'node:worker_threads';
import type { Problem } from '../../solver/problem.ts';
import { type Job, Searcher } from '../../solver/search/searcher.ts';
import { clock } from './clock.ts';

let searcher: Searcher | undefined;
parentPort?.on('message', (message: Job | { problem: Problem; seed: number }) => {
  if ('problem' in message) searcher = new Searcher(message.problem, message.seed, clock);
  else parentPort?.postMessage(searcher?.run(message));
});
