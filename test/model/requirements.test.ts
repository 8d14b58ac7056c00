import { expect, test } from 'vitest';
import { requirementsOf } from '../../src/model/requirements.ts';
import { parse, spec } from '../support/spec.ts';

const read = (body: string) => requirementsOf(parse(spec(body)));

test('each sentence with a keyword is one requirement, at its level', () => {
  const body =
    'A peer waits. It **MUST\nNOT** send `a. B`, e.g. Twice. A key is REQUIRED. Padding is OPTIONAL.';
  expect(read(body).map(({ level, text }) => [level, text])).toEqual([
    ['MUST NOT', 'It MUST NOT send a. B, e.g. Twice.'],
    ['MUST', 'A key is REQUIRED.'],
    ['MAY', 'Padding is OPTIONAL.'],
  ]);
});

test.each([
  'The key words "MUST" and "MAY" are to be interpreted as in RFC 2119.',
  'Write `MUST` or MUST_RETRY.\n\n```text\nA peer MUST wait.\n```',
  '### What a peer MUST do',
  'A peer must wait.',
])('%s holds none', (body) => {
  expect(read(body)).toEqual([]);
});

test('an id survives edits around it and rewrapping', () => {
  const [before] = read('A peer MUST wait.');
  expect(read('### Timing\n\nA relay MAY drop it. A peer\nMUST wait.')[1]?.id).toBe(before?.id);
});

test('repeated sentences have ids of their own', () => {
  expect(new Set(read('It MUST wait. It MUST wait. It MUST wait.').map(({ id }) => id)).size).toBe(3);
});

test('a cell is named by its row', () => {
  expect(read('| Field | Use |\n| - | - |\n| clock | REQUIRED |')[0]?.text).toBe('clock: REQUIRED');
});
