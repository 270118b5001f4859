import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../app/testing/temporary-folder.ts';
import { checkout } from '../run.ts';
import { readManual } from './manual.ts';
import { renderPage } from './markdown.ts';

test.each([
  ['[**Rules**](rules.md#kinds)', '<a href="rules.html#kinds"><strong>Rules</strong></a>'],
  ['[Below](#why-here)', '<a href="guide.html#why-here">Below</a>'],
  ['[A paper](https://example.org/a)', 'A paper <span class="muted">(https://example.org/a)</span>'],
  ['<https://example.org/a>', 'https://example.org/a'],
  ['[Limits](../README.md#limits)', 'Limits <span class="muted">(README.md in the source code)</span>'],
])('%s leads to a page, or says where to look', (markdown, expected) => {
  expect(renderPage('guide', markdown).body).toBe(`<p>${expected}</p>\n`);
});

test('the manual is all that the guide leads to, and what leads nowhere is named', () => {
  const folder = temporaryFolder();
  const sources = {
    guide: '# Guide\n[a](board.md#why-here) [b](board.md#why) [c](gone.md) ![d](images/gone.png)',
    board: '# Board\n## Why here?\n[e](solver.md) [f](guide.md)',
    solver: '# Solver',
    unlinked: '# Unlinked',
  };
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, `${name}.md`), text);
  const { pages, faults } = readManual(folder);
  expect(pages.map(({ title }) => title)).toEqual(['Guide', 'Board', 'Solver']);
  expect(faults).toEqual([
    'guide.md links to #why, which is not a heading of board.md.',
    'guide.md links to gone.md, which does not exist.',
    'guide.md shows images/gone.png, which is not a file in images/.',
  ]);
});

test('every link and picture in the real manual works', () => {
  expect(readManual(join(checkout, 'docs')).faults).toEqual([]);
});
