import { describe, expect, test } from 'vitest';
import { block } from '../../../protobuf/scopes.ts';
import { drift, marked, PARCEL, table } from './parcel.ts';

const HEADER = 'Field | Name | Type';
const ROWS = [
  '1 | weight | `uint64`',
  '2 | `post_code` | string',
  '3 | seals | `repeated bytes`',
  '4 | state | `State`',
];
const withRow = (at: number, ...rows: string[]) => table(HEADER, ...ROWS.toSpliced(at, 1, ...rows));
const messages = (...blocks: string[]) => drift(blocks.join('\n\n')).map(({ message }) => message);

describe('a field table', () => {
  test.each([
    [1, '5 | post_code | string', 'The table gives `post_code` of Parcel the number 5; the message has 2.'],
    [1, '2 | zip | string', 'The table gives field 2 of Parcel as `zip`; the message has `post_code`.'],
    [
      1,
      '2 | post-code | string',
      'The table gives field 2 of Parcel as `post-code`; the message has `post_code`.',
    ],
    [1, '2 | | string', 'The table gives field 2 of Parcel no name; the message has `post_code`.'],
    [
      1,
      '2 | post_code | bytes',
      'The table gives `post_code` of Parcel the type `bytes`; the message has `string`.',
    ],
    [
      2,
      '3 | seals | `bytes`',
      'The table gives `seals` of Parcel the type `bytes`; the message has `repeated bytes`.',
    ],
    [
      3,
      '4 | state | `Status`',
      'The table gives `state` of Parcel the type `Status`; the message has `State`.',
    ],
    [4, '5 | colour | string', 'The table has `colour`, but Parcel has no such field.'],
  ])('row %i as "%s"', (at, row, message) => {
    expect(messages(PARCEL, withRow(at, row))).toEqual([message]);
  });

  test('that leaves a field out points at the field', () => {
    const body = `${PARCEL}\n\n${withRow(2)}`;
    const [finding] = drift(body);
    expect(finding).toMatchObject({
      rule: 'drift/field-table',
      message: 'The table leaves out the field `seals` (3) of Parcel.',
    });
    expect(finding!.range.start - finding!.related!.range.start).toBe(
      body.indexOf('| Field') - body.indexOf('seals'),
    );
  });

  test.each([
    '[]bytes',
    'bytes[]',
    'array[bytes]',
    'list of `bytes`',
    '`bytes` (repeated)',
    'repeated `bytes`',
    'see below',
  ])('may write a type as %s', (type) =>
    expect(marked(PARCEL, withRow(2, `3 | seals | ${type}`))).toEqual([]),
  );

  test.each([
    '4 | State | enum',
    '4 | state | [`Parcel.State`](#protocol)',
    '4 | **state** (optional) | State',
  ])('may have the row %s', (row) => expect(marked(PARCEL, withRow(3, row))).toEqual([]));

  test.each([
    'Type | Field | Tag',
    'Data type | Field name | #',
    'Type | Parameter | Field number',
    'Type | Name | ID',
  ])('under the header %s', (header) => {
    const rows = ROWS.with(0, '1 | weight | `uint32`').map((row) => row.split(' | ').reverse().join(' | '));
    expect(marked(PARCEL, table(header, ...rows))).toEqual(['`uint32`']);
  });

  test('with a column for labels', () => {
    const rows = ROWS.map((row) => (row.includes('repeated') ? '3 | seals | bytes | repeated' : `${row} | `));
    expect(marked(PARCEL, table(`${HEADER} | Label`, ...rows))).toEqual([]);
  });

  test('of one row, misnamed', () => {
    expect(marked(block('message Stop { string town = 1; }'), table(HEADER, '1 | city | string'))).toEqual([
      'city',
    ]);
  });

  test('before its message, or far after it', () => {
    const wrong = withRow(0, '1 | weight | bool');
    expect(marked(wrong, PARCEL, '## Later', block('message Stop { string town = 1; }'), wrong)).toEqual([
      'bool',
      'bool',
    ]);
  });

  test('copied from another message belongs to the one that it follows', () => {
    const [stop, depot] = [
      'Stop { uint64 clock = 1; string town = 2; }',
      'Depot { uint64 clock = 1; string yard = 2; }',
    ];
    const copied = table(HEADER, '1 | clock | uint64', '2 | town | string');
    expect(marked(block(`message ${stop}`), copied, '## Depots', block(`message ${depot}`), copied)).toEqual([
      'town',
    ]);
  });

  test('in two parts, or for some fields only', () => {
    const [first, second] = [table(HEADER, ...ROWS.slice(0, 2)), table(HEADER, ...ROWS.slice(2))];
    expect(marked(PARCEL, first, 'And:', second)).toEqual([]);
    expect(marked(PARCEL, 'A relay reads only these:', first)).toEqual([]);
    expect(marked(PARCEL, table(HEADER, ROWS[0]!, '... | ... | ...'))).toEqual([]);
  });

  test('with a row for a oneof that names a type which it cannot hold', () => {
    const message = block('message Fare { oneof pay { CardPayment card = 1; bytes token = 2; } }');
    expect(marked(message, table(HEADER, '1 | pay | One of `CardPayment` or `bytes`'))).toEqual([]);
    expect(marked(message, table(HEADER, '1 | pay | `Card` or `bytes`'))).toEqual(['`Card` or `bytes`']);
  });

  test('with rows for a oneof, a map and a reserved number', () => {
    const message = block(
      'message Fare { oneof pay { uint32 coins = 1; bytes card = 2; } map<string, bool> paid = 3; reserved 4; }',
    );
    const rows = ['1 | pay | `coins` or `card`', '3 | paid | `map<string,bool>`', '4 | tip | uint32'];
    expect(marked(message, table(HEADER, ...rows))).toEqual([]);
    expect(marked(message, table(HEADER, ...rows.with(1, '3 | paid | `map<int32, bool>`')))).toEqual([
      '`map<int32, bool>`',
    ]);
  });

  test.each([
    table('Parameter | Type | Default', '`max_weight` | `uint32` | 5', '`timeout` | `uint32` | 9'),
    table('Offset | Name | Type', '0 | weight | uint8', '1 | checksum | uint8'),
    table('Field | Rule', '`weight` | Above 0.'),
    table('Name | Meaning', 'sender | Who pays.', 'state | A country.', 'depot | A shed.'),
  ])('is not one that describes something else: %s', (other) => {
    expect(marked(PARCEL, other)).toEqual([]);
  });

  test('is not blamed for a line that could not be read', () => {
    expect(marked(PARCEL.replace('post_code = 2', 'post_code 2'), table(HEADER, ...ROWS))).toEqual([]);
  });

  test("of an enum's values may leave some out, and not invent or renumber them", () => {
    expect(marked(PARCEL, table('Value | Name', '1 | `IN_DEPOT`', '2 | `LOST_AT_SEA`'))).toEqual([]);
    expect(marked(PARCEL, table('Code | State', '1 | IN_DEPOT', '3 | LOST_AT_SEA', '4 | STOLEN'))).toEqual([
      '3',
      'STOLEN',
    ]);
  });
});

describe('a list of fields', () => {
  const items = [
    '`weight`: in grams.',
    '`post_code` - where to.',
    '**`seals`** are wax.',
    '`state` (`State`, field 4): where it is.',
  ];
  const bullets = (lines: string[]) => lines.map((line) => `- ${line}`).join('\n');

  test('that agrees is quiet', () => expect(marked(PARCEL, bullets(items))).toEqual([]));

  test.each([
    [
      items.with(1, '`post_codes`: where to.'),
      'The list has `post_codes`, but the field of Parcel is `post_code`.',
    ],
    [
      items.with(0, '`weight` (uint32): in grams.'),
      'The list gives `weight` of Parcel the type `uint32`; the message has `uint64`.',
    ],
    [
      items.with(0, '`uint64 weight = 7`: in grams.'),
      'The list gives `weight` of Parcel the number 7; the message has 1.',
    ],
    [[...items, '`colour`: of the paper.'], 'The list has `colour`, but Parcel has no such field.'],
    [items.slice(1), 'The list leaves out the field `weight` (1) of Parcel.'],
  ])('%j', (lines, message) => expect(messages(PARCEL, bullets(lines))).toEqual([message]));

  test.each(['\n', '\n\n'])('may be lines under the name of the message, parted by %j', (gap) => {
    const lines = ['weight', 'post_code', 'seals', 'state', 'colour'].map(
      (name) => `\`${name}\`: as it says.`,
    );
    expect(marked(PARCEL, '## Parcel', lines.join(gap))).toEqual(['`colour`']);
  });

  test.each(['NAME: as it says.', '**NAME** (optional) - as it says.'])(
    'may have items such as "%s"',
    (form) => {
      const lines = ['weight', 'post_code', 'seals', 'state', 'colour', 'Note'].map((name) =>
        form.replace('NAME', name),
      );
      expect(messages(PARCEL, bullets(lines))).toEqual([
        'The list has `colour`, but Parcel has no such field.',
      ]);
    },
  );

  test('may leave a field to the prose around it', () => {
    expect(marked(PARCEL, bullets(items.slice(1)), 'The `weight` is in grams.')).toEqual([]);
  });

  test('is not a list of steps or rules', () => {
    const rules = ['`weight` MUST be above 0.', '`state` MUST be known.', '`timeout` MUST not have passed.'];
    expect(marked(PARCEL, bullets(rules))).toEqual([]);
  });

  test("of an enum's values may not invent one", () => {
    expect(marked(PARCEL, bullets(['`IN_DEPOT`', '`LOST_AT_SEA`', '`STOLEN`']))).toEqual(['`STOLEN`']);
  });
});
