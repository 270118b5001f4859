// Statistics, and how the tables write them. NaN is a figure not yet measured, and Infinity an invalid result.
import type { Result } from './results.ts';

export interface Table {
  title: string;
  columns: string[];
  rows: string[][];
  note?: string;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function geometricMean(values: number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

export function medianOf(
  results: Result[],
  figure: 'score' | 'firstValidSeconds' | 'splitExams' | 'reachedSeconds',
): number {
  return median(results.map((result) => result[figure] ?? Infinity));
}

export function highest(results: Result[], figure: 'peakMegabytes' | 'lowerBound'): number {
  return results.length > 0 ? Math.max(...results.map((result) => result[figure] ?? 0)) : NaN;
}

export function shown(value: number, decimals = 0, unit = ''): string {
  if (Number.isNaN(value)) return '–';
  if (value === Infinity) return 'invalid';
  // A score that equals a rounded record would otherwise show a gap of -0.00%.
  const rounded = Number(value.toFixed(decimals)) || 0;
  return rounded.toLocaleString('en', { minimumFractionDigits: decimals }) + unit;
}

export function markdown({ title, columns, rows, note }: Table): string {
  const lines = [columns, columns.map((_, at) => (at === 0 ? '---' : '--:')), ...rows];
  const table = lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  return [`### ${title}`, table, note].filter(Boolean).join('\n\n');
}

export const RUN_COLUMNS = ['First valid', 'Peak memory', 'Valid runs'];

export function runCells(results: Result[]): string[] {
  return [
    shown(medianOf(results, 'firstValidSeconds'), 2, ' s'),
    shown(highest(results, 'peakMegabytes'), 0, ' MB'),
    `${results.filter(({ score }) => score !== null).length} of ${results.length}`,
  ];
}

export const inSeconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;
