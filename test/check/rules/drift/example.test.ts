import { expect, test } from 'vitest';
import { block } from '../../../protobuf/scopes.ts';
import { spec } from '../../../support/spec.ts';
import { drift, marked, PARCEL } from './parcel.ts';

const LOAD = block(`message Load {
  repeated Parcel parcels = 1;
  map<uint32, bool> bays = 2;
  oneof payment { float coins = 3; string card = 4 [json_name = "cc"]; }
  google.protobuf.Timestamp sent = 5;
  google.protobuf.Int32Value floor = 6;
}`);
const example = (json: string, name = 'Load') => block(json, `json message=${name}`);

test.each([
  '{}',
  '{ "parcels": [{ "weight": "18446744073709551615", "post_code": "", "seals": ["AAE=", "_-8"], "state": "IN_DEPOT" }] }',
  '{ "parcels": [{ "weight": 1e3, "postCode": "N1", "seals": null, "state": 2 }] }',
  '{ "bays": { "7": true }, "coins": null, "cc": "x", "sent": "2025-01-15T12:00:00.5Z", "floor": -1 }',
  '{ "coins": "NaN" }',
])('%s follows the mapping', (json) => expect(marked(PARCEL, LOAD, example(json))).toEqual([]));

test.each([
  ['{ "parcel": [] }', '"parcel"', 'Load has no field `parcel`. Did you mean `parcels`?'],
  ['{ "parcels": {} }', '{}', 'has to be an array'],
  ['{ "parcels": [null] }', 'null', 'has to be an object'],
  ['{ "parcels": [{ "weight": "18446744073709551616" }] }', '"18446744073709551616"', 'an integer from 0 to'],
  ['{ "parcels": [{ "weight": 1.5 }] }', '1.5', 'an integer'],
  ['{ "parcels": [{ "post_code": 5 }] }', '5', 'a string'],
  ['{ "parcels": [{ "post_code": "", "postCode": "" }] }', '"postCode"', 'given twice'],
  ['{ "parcels": [{ "seals": ["no way"] }] }', '"no way"', 'base64'],
  ['{ "parcels": [{ "seals": ["0xabcdef"] }] }', '"0xabcdef"', 'base64'],
  ['{ "parcels": [{ "state": "in_depot" }] }', '"in_depot"', 'Did you mean `IN_DEPOT`?'],
  ['{ "bays": { "x": true } }', '"x"', 'an integer'],
  ['{ "bays": { "1": "true" } }', '"true"', 'true or false'],
  ['{ "coins": 1, "card": "x" }', '"card"', 'only one can be set'],
  ['{ "coins": 1e39 }', '1e39', 'fits in a float'],
  ['{ "payment": {} }', '"payment"', 'under its own name'],
  ['{ "sent": 1736942400 }', '1736942400', 'a time such as'],
  ['{ "coins": 1, }', '}', 'not JSON: property name expected'],
  ['[]', '[]', 'Load is an object'],
  ['['.repeat(5000), '```json message=Load', 'nested more than 100 deep'],
])('mistake %#', (json, at, message) => {
  expect(drift([PARCEL, LOAD, example(json)].join('\n\n'))).toMatchObject([
    { rule: 'drift/example', at, message: expect.stringContaining(message) },
  ]);
});

test('the message has to exist', () => {
  expect(drift(`${PARCEL}\n\n${example('{}', 'Parcle')}`)).toMatchObject([{ suggestion: 'Parcel' }]);
});

test('a required field of proto2 has to be there', () => {
  const message = block('syntax = "proto2";\nmessage Load { required bytes seal = 1; }');
  expect(marked(message, example('{}'))).toEqual(['{']);
});

test("a spec with no protobuf may show a required spec's message", () => {
  const others = { 'docs/2.md': spec(PARCEL, { number: 2, name: 'PARCEL' }) };
  expect(drift(example('{ "weight": true }', 'Parcel'), others, { requires: '[2]' })).toMatchObject([
    { at: 'true', related: { path: 'docs/2.md' } },
  ]);
});

test('an example with no mark is left alone', () => {
  expect(marked(PARCEL, block('{ "colour": 1 }', 'json'))).toEqual([]);
});

test.each([
  ['json Load', ['"cargo"']],
  ['json title="Load"', ['"cargo"']],
  ['json title="load.json"', []],
  ['json showLineNumbers', []],
])('a fence that opens with %s', (opening, expected) =>
  expect(marked(PARCEL, LOAD, block('{ "cargo": 1 }', opening))).toEqual(expected),
);

test('a description of one word is not a type', () => {
  const note = block('message Note {\n  repeated string lines = 1;\n  bytes id = 2;\n}');
  expect(marked(note, '- `lines`: Text.\n- `id`: Name.')).toEqual([]);
});
