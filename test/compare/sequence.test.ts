import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pairing } from '../../src/compare/pairing.ts';
import { inOrder, matchSequences } from '../../src/compare/sequence.ts';
import { compareWords } from '../../src/compare/words.ts';

test('matches are equal items in order, on either side of the exact search', async () => {
  const list = fc.array(fc.nat(60).map(String), { maxLength: 400, size: 'max' });
  await fc.assert(
    fc.property(list, list, (before, after) => {
      const matches = matchSequences(before, after);
      expect(matches.map(([left]) => before[left])).toEqual(matches.map(([, right]) => after[right]));
      expect(
        matches.every(([a, b], at) => at === 0 || (a > matches[at - 1][0] && b > matches[at - 1][1])),
      ).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('a long list with thousands of edits keeps every untouched item', () => {
  const before = Array.from({ length: 30_000 }, (_, at) => (at % 3 === 2 ? 'same' : `item ${at}`));
  const after = before.map((item, at) => (at % 6 === 0 ? `new ${at}` : item));
  expect(matchSequences(before, after)).toHaveLength(25_000);
});

test('crossing matches give way to the longest run', () => {
  expect(
    inOrder([
      [0, 3],
      [1, 0],
      [2, 1],
      [3, 2],
    ]),
  ).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
  ]);
});

test('likeness pairs the closest, wherever it stands', () => {
  const pairing = new Pairing(
    ['red fox runs', 'blue whale dives', 'owl'],
    ['blue whale sleeps', 'red fox walks', 'ant'],
  );
  pairing.byLikeness((item) => item.split(' '));
  expect(Object.fromEntries(pairing.pairs)).toEqual({
    'blue whale sleeps': 'blue whale dives',
    'red fox walks': 'red fox runs',
  });
  expect([pairing.removed, pairing.added]).toEqual([['owl'], ['ant']]);
});

test('the pieces of two texts spell each of them', async () => {
  const text = fc
    .array(fc.constantFrom('a', 'the', 'key', 'MUST', '3.5', ',', '鍵'))
    .map((words) => words.join(' '));
  await fc.assert(
    fc.property(text, text, (before, after) => {
      const without = (kind) =>
        compareWords(before, after)
          .filter((piece) => piece.kind !== kind)
          .map((piece) => piece.text)
          .join('');
      expect(without('removed')).toBe(after);
      expect(without('added').replaceAll(' ', '')).toBe(before.replaceAll(' ', ''));
    }),
  );
});
