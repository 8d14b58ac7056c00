import { describe, expect, test } from 'vitest';
import { protoRules } from '../../../../src/check/rules/proto/index.ts';
import { Catalog } from '../../../../src/model/catalog.ts';
import { outlineOf } from '../../../../src/model/document.ts';
import { Page } from '../../../../src/model/page.ts';
import { block, echo } from '../../../protobuf/scopes.ts';
import { catalogFrom, spec } from '../../../support/spec.ts';
import { found } from './found.ts';

const check = (...args: Parameters<typeof echo>) => found(protoRules, echo(...args).catalog);
const inMessage = (line: string) =>
  block(`message Parcel {\n  bytes seal = 1;\n  ${line}\n  Parcel inner = 9;\n}`);

describe('one mistake gives one finding, at its place, with the way out', () => {
  test.each([
    ['boolean heavy = 2;', 'unknown-type', 'boolean', 'Write bool.'],
    ['uint weight = 2;', 'unknown-type', 'uint', 'Write uint32 or uint64.'],
    ['String label = 2;', 'unknown-type', 'String', 'Write string.'],
    ['stirng label = 2;', 'unknown-type', 'stirng', 'Did you mean string?'],
    ['Parcle outer = 2;', 'unknown-type', 'Parcle', 'Did you mean Parcel?'],
    ['Timestamp sent = 2;', 'unknown-type', 'Timestamp', 'Did you mean google.protobuf.Timestamp?'],
    ['bytes label = 2', 'syntax', '2', 'A ";" is missing here.'],
    ['bytes label = 2,', 'syntax', ',', 'not in a comma'],
    ['bytes label;', 'syntax', ';', 'Expected "=" and a number after label'],
    ['bytes label =', 'syntax', '=', 'Expected the number of label'],
    ['repeated labels = 2;', 'syntax', 'labels', 'needs a type and a name'],
    ['repeatd bytes labels = 2;', 'syntax', 'repeatd', 'Did you mean "repeated"?'],
    ['string post-code = 2;', 'syntax', 'post', 'write "post_code"'],
    ['[]string labels = 2;', 'syntax', '[', 'write "repeated string"'],
    ['string[] labels = 2;', 'syntax', 'string', 'write "repeated string"'],
    ['bytes label = 2; # why; and how', 'syntax', '# why; and how', 'A comment starts with "//"'],
    ['bytes\u00a0label = 2;', 'syntax', '\u00a0', 'invisible character U+00A0'],
    ['Enum State { NEW = 0; }\n  State state = 2;', 'syntax', 'Enum', 'Did you mean "enum"?'],
    ['/* later', 'syntax', '/*', 'never closed'],
    ['}\n  bytes label = 2;', 'syntax', 'bytes', 'outside any message'],
    ['...', 'elision', '...', 'protobuf fragment'],
    ['bytes label = 1;', 'field-number', '1', 'already seal'],
    ['bytes label = 19999;', 'field-number', '19999', '19000 to 19999'],
    ['bytes seal = 2;', 'duplicate-name', 'seal', 'already taken'],
    ['bytes seal_ = 2;', 'duplicate-name', 'seal_', 'same name in JSON'],
    ['reserved "inner";', 'reserved', 'inner', 'reserved in Parcel'],
    ['enum PaidState { PAID = 1; }', 'enum', '1', 'Put PAID_STATE_UNSPECIFIED = 0;'],
    ['required bytes label = 2;', 'label', 'required', 'syntax = "proto2"'],
    ['map<Parcel, bytes> labels = 2;', 'map', 'Parcel', 'keys of a map'],
    ['repeated int32 sizes = 2 [packd = true];', 'option', 'packd = true', 'Did you mean "packed"?'],
  ])('%s', (line, rule, at, advice) => {
    expect(check(inMessage(line))).toMatchObject([
      { rule: `proto/${rule}`, at, message: expect.stringContaining(advice) },
    ]);
  });

  test.each([
    ['messgae Stop {\n  bytes name = 1;\n}', 'messgae'],
    ['Stop {\n  bytes name = 1;\n}', 'Stop'],
    ['message Stop = {\n  bytes name = 1;\n}', '='],
    ['message Stop\n  bytes name = 1;\n}', 'Stop'],
    ['message Stop {\n  bytes name = 1;', 'Stop'],
    ['message Stop {\n  bytes name = 1;\n}\n}', '}'],
  ])('a type from the broken block %j is still known', (source, at) => {
    expect(check(`${block(source)}\n\n${inMessage('Stop stop = 2;')}`)).toMatchObject([
      { rule: 'proto/syntax', at },
    ]);
  });
});

test('a broken block hides nothing in itself or in the next', () => {
  const body = `${block('message A {\n  ???\n  uint a = 1;')}\n\n${inMessage('bytes b = 0;')}`;
  expect(check(body).map(({ at }) => at)).toEqual(['A', '?', 'uint', '0']);
});

test('a method that hides the message of its name', () => {
  expect(
    check(block('message Send {}\nservice Depot {\n  rpc Send(.Send) returns (Send);\n}')),
  ).toMatchObject([{ at: 'Send' }]);
});

test('a definition shown twice points at the first, and is a lesser matter if the two agree', () => {
  const twice = (second: string) => check(`${block('message A { bytes a = 1; }')}\n\n${block(second)}`);
  expect(twice('// Again.\nmessage A {\n  bytes a = 1;\n}')).toMatchObject([
    { rule: 'proto/repeated-definition' },
  ]);
  expect(twice('message A { bytes a = 2; }')).toMatchObject([
    { rule: 'proto/duplicate-name', related: { label: 'first defined at' } },
  ]);
});

test('a comment may say that a definition is shown again only in part', () => {
  const again = block('message A {\n  // ... as above\n  bytes b = 2;\n}');
  expect(check(`${block('message A { bytes a = 1; bytes b = 2; }')}\n\n${again}`)).toEqual([]);
});

test.each([
  'message message { message message = 1; string option = 2; }',
  'message A { google.protobuf.Field.Kind kind = 1; }',
  'edition = "2024";\nexport message A { int32 a = 1 [features.field_presence = IMPLICIT]; reserved b; }',
  'extend google.protobuf.FieldOptions { bool near = 50000; }\nmessage A { int32 a = 1 [(near) = true]; }',
])('the rarer form %j is quiet', (source) => expect(check(block(source))).toEqual([]));

test('blocks that are whole files each, in packages of their own, are quiet', () => {
  const file = (version: string) =>
    block(
      `syntax = "proto2";\npackage post.${version};\nimport "google/protobuf/any.proto";\noption go_package = "post";\nmessage A { optional google.protobuf.Any a = 1; }`,
    );
  expect(
    check(`${file('v1')}\n\n${file('v2')}\n\n${block('syntax = "proto3";\nmessage B { post.v1.A a = 1; }')}`),
  ).toEqual([]);
});

test('an import that is not here is reported once, and not at each type', () => {
  const source =
    'import "atlas.proto";\nmessage A { atlas.Town a = 1 [(atlas.near) = true]; Road b = 2; uint c = 3; }';
  expect(check(block(source)).map(({ at }) => at)).toEqual(['"atlas.proto"', 'uint']);
});

describe("another spec's type", () => {
  const others = {
    'docs/2-stop.md': spec(block('message Stop {}'), { number: 2, name: 'STOP' }),
    'docs/3-route.md': spec('Text.', { number: 3, name: 'ROUTE', requires: '[2, 1]' }),
  };
  const uses = inMessage('Stop stop = 2;');

  test.each(['[2]', '[3]'])('is known under requires: %s', (requires) => {
    expect(check(uses, others, { requires })).toEqual([]);
  });

  test.each(['2-stop.md#protocol', '/spec/2/', 'https://example.org/spec/2', '../old/2-stop.md'])(
    'is known by a link to %s',
    (url) => {
      expect(check(`See [stops](${url}).\n\n${uses}`, others)).toEqual([]);
    },
  );

  test('is otherwise unknown, and the finding says where it is', () => {
    expect(check(uses, others)).toMatchObject([{ message: expect.stringContaining('2/STOP defines one') }]);
  });

  test('is found without parsing a spec that has no protobuf', () => {
    const { pages, files } = echo(uses, others, { requires: '[3]' }).catalog;
    const cached = pages.map((page) => new Page(page.source, outlineOf(page.outline)));
    Object.defineProperty(cached[2], 'document', { get: () => expect.unreachable() });
    expect(found(protoRules, new Catalog({ pages: cached, files }))).toEqual([]);
  });
});

test('the protobuf of a plain page is checked, and that of a fragment is not', () => {
  const rules = (text: string) =>
    found(protoRules, catalogFrom({ 'guide.md': text })).map(({ rule }) => rule);
  const text = `# Guide\n\n${inMessage('uint a = 0;')}`;
  expect(rules(text)).toEqual(['proto/unknown-type', 'proto/field-number']);
  expect(rules(text.replace('```protobuf', '```protobuf fragment'))).toEqual([]);
});
