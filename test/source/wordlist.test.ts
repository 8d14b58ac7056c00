import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWordlist, sortWordlist, unusedWords } from '../../src/source/wordlist.ts';

test('comments and blank lines are not words', () => {
  expect(parseWordlist('# Names\n  Zorblat # a peer\n\nC#\n').map(({ word }) => word)).toEqual([
    'Zorblat',
    'C#',
  ]);
});

test('each group is ordered alone, and comments stay with their words', () => {
  const text = '# Names\nzeta\n# Greek\nAlpha # first\n\n# Tools\nbuf\nastro';
  expect(sortWordlist(text)).toBe('# Names\n# Greek\nAlpha # first\nzeta\n\n# Tools\nastro\nbuf');
});

test('ordering loses no line, and is done after one go', async () => {
  const line = fc.constantFrom('a', 'B', 'é', 'z # note', '# comment', '', '  c');
  await fc.assert(
    fc.property(fc.array(line), (lines) => {
      const sorted = sortWordlist(lines.join('\n'));
      expect(sorted.split('\n').sort()).toEqual(lines.join('\n').split('\n').sort());
      expect(sortWordlist(sorted)).toBe(sorted);
    }),
  );
});

test('a word is used as a plural, a possessive, a part of a name, or in code', () => {
  const words = ['Zorblat', 'quendor', 'blix', 'Frob-Nitz', 'sndr', 'orb', 'absent'];
  expect([...unusedWords(words, ["Zorblat's QUENDORS", 'sendBlixNow, frob-nitz, `sndr_pk`'])]).toEqual([
    'orb',
    'absent',
  ]);
});
