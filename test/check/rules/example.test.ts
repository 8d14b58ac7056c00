import { expect, test } from 'vitest';
import { fence } from '../../../src/check/rules/example/fences.ts';
import { slipsIn } from '../../../src/check/rules/example/json/slips.ts';
import { findingsOf, marked } from '../../support/findings.ts';

test.each([
  '{ "id": <32 bytes, "hex" [a]>, "tags": [...], // any\n ... }',
  '"limits": { "cpu": 2 },\n"name": "a",',
  '{ "a": 1 }\n{ "a": 2 }',
  '["EVENT", <id>, {...}]\n["OK", id, true|false]',
  '{ "a": 1,\n  // other fields\n}',
  '{ ...rest, "a": 0x12...ff, "b": "x" or "y", "c": base64({ "d": 1 }), key: string[] }',
  '{ "a": [1, 2, ..., 9], <key>: <value>, <key>: <value>\n  <more fields>\n}',
  'GET /a HTTP/1.1\n\n{ "a": 1 }',
  '{ "kind": 1, // open\n  "kind": 2 // closed\n}',
  '{ "a": { "b": 1,\n...',
  '{ "a": "one\n  two" }',
])('shorthand is no slip: %j', (source) => {
  expect(slipsIn(source)).toEqual([]);
});

test.each([
  ['{ "a": <x> "b": 2 }', '<x>', 'comma is missing'],
  ['{\n  "a": 1 // one\n  "b": 2,\n  ...\n}', '1', 'comma is missing'],
  ['"a": 1\n"b": 2', '1', 'comma is missing'],
  ['{ "a": [...], }', ',', 'Nothing follows'],
  ['{ "a": 1, "b": { "a": 1 }, "a": 2 }', '"a"', 'twice'],
  ['{\n  "a": [\n    1\n}', '[', 'never closed'],
  ['{ "a": [1 }', '}', 'where a "]" is due'],
  ['{ "a": 1 } }', '}', 'closes nothing'],
  ['{\n  "a": "x,\n  "b": 2\n}', '"x,', 'string is never closed'],
  ['{ "a" 1 }', '"a"', 'colon is missing'],
])('%j has a slip at %s', (source, text, message) => {
  expect(slipsIn(source)).toMatchObject([{ token: { text }, message: expect.stringContaining(message) }]);
});

test.each([
  [fence('yaml', 'a: 1', '...', 'b: {{ b }}', 'a: 2'), ['a: 2']],
  [fence('yaml', '{', '  "a": 1 // JSON', '  "b": 2,', '}'), ['1']],
  [fence('toml', 'a = <a>', 'b = 1', 'b = 2'), ['b = 2']],
  [
    `> ${fence('abnf', '  a = 1#b c', '  a =/ "x" d ; d is of RFC 3986', '  b = (', '  e = ...').replaceAll('\n', '\n> ')}`,
    ['c', 'b = ('],
  ],
  [fence('mermaid', '%% A note', 'flowchart LR', '  A[One] --> B', '  B -> ]'), ['B -> ]']],
  [`This is invalid:\n\n${fence('json', '{ 1 2, }')}\n\n${fence('json fragment', '}')}`, []],
])('%j marks %j', async (body, expected) => {
  expect(await marked('example', body)).toEqual(expected);
});

const SCHEMAS = {
  'ping.json':
    '{ "required": ["id"], "additionalProperties": false, "properties": { "id": { "$ref": "defs/id.yaml" } } }',
  'defs/id.yaml': 'type: integer',
};

test.each([
  [fence('json schema=ping.json', '{ "id": "late" }'), ['"late"']],
  [fence('json schema="./ping.json"', '{ "id": 1, "more": 2 }'), ['2']],
  [fence('json schema=ping.json', '{ }'), ['{']],
  [fence('json schema=ping.json', '{ ... }', '{ "id": <id> }'), []],
  [fence('yaml schema=ping.json', 'id: late'), ['late']],
])('against a schema, %j marks %j', async (text, expected) => {
  expect(await marked('example', { 'a.md': text, ...SCHEMAS })).toEqual(expected);
});

test.each(['../ping.json', 'https://example.org/ping.json', 'gone.json'])(
  'the schema %s is not read',
  async (name) => {
    expect(await findingsOf('example', { 'a.md': fence(`json schema=${name}`, '{}') })).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('is not a file of the repository') },
    ]);
  },
);
