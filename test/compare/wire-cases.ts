const message = (body) => `message M { ${body} }`;
const withKind = (values, field = 'Kind kind = 1;') => `${message(field)} enum Kind { ${values} }`;
const service = (methods) => `message A {} message B { bool b = 1; } service S { ${methods} }`;
const proto2 = (body) => `syntax = "proto2"; ${message(body)}`;

const TYPES =
  'int32 int64 uint32 uint64 sint32 sint64 fixed32 sfixed32 fixed64 sfixed64 bool float double string bytes Kind Other'.split(
    ' ',
  );
const typed = (type) => `${message(`${type} a = 1;`)} enum Kind { NONE = 0; } message Other {}`;
const SHAPES = [
  'bytes',
  'optional bytes',
  'repeated bytes',
  'map<string, bytes>',
  'map<int32, bytes>',
  'map<int64, bytes>',
  'map<string, bool>',
];
const everyPair = (all, write) =>
  all.flatMap((from) => all.flatMap((to) => (from === to ? [] : [[write(from), write(to)]])));

/** Schemas before and after, on which buf's WIRE rules and Specshelf must agree. */
export const AGREED = [
  ...everyPair(TYPES, typed),
  ...everyPair(SHAPES, (shape) => message(`${shape} a = 1;`)),
  ...everyPair(['', 'optional int32 a = 1;', 'required int32 a = 1;', 'repeated int32 a = 1;'], proto2),
  ...everyPair(['', ' [default = 1]', ' [default = 2]'], (option) =>
    proto2(`optional int32 a = 1${option};`),
  ),
  ...everyPair(
    [
      '',
      'bool a = 1;',
      'bool b = 1;',
      'bool a = 2;',
      'reserved 1;',
      'reserved 1 to 3;',
      'reserved 1; bool a = 2;',
      'reserved "a";',
    ],
    message,
  ),
  ...everyPair(
    [
      'bool a = 1; bool b = 2;',
      'bool b = 2; bool a = 1;',
      'oneof o { bool a = 1; } bool b = 2;',
      'oneof o { bool a = 1; bool b = 2; }',
      'oneof o { bool a = 1; bool b = 2; bool c = 3; }',
    ],
    message,
  ),
  ...everyPair(
    ['', 'A = 1;', 'B = 1;', 'B = 3;', 'A = 1; C = 2;', 'reserved 1;'].map((rest) => `NONE = 0; ${rest}`),
    (values) => withKind(values),
  ),
  ...everyPair(
    [
      '(A) returns (B)',
      '(B) returns (B)',
      '(A) returns (A)',
      '(stream A) returns (B)',
      '(A) returns (stream B)',
    ],
    (rest) => service(`rpc Call${rest};`),
  ),
  [service(''), service('rpc Call(A) returns (B);')],
  [message('bool a = 1;'), `${message('bool a = 1;')} message N { bytes n = 1; }`],
  [message('bool a = 1;'), message('bool a = 1 [deprecated = true];')],
  [message('repeated int32 a = 1;'), message('repeated int32 a = 1 [packed = false];')],
  [message('bool a = 1;'), message('bool old_a = 1; string a = 2;')],
  [message('message N { bool a = 1; } N n = 1;'), message('message N { bytes a = 1; } N n = 1;')],
  [message('enum Kind { NONE = 0; } Kind kind = 1;'), withKind('NONE = 0; A = 1;')],
  [`package a; ${message('')}`, `package b; ${message('')}`],
];

/** Where Specshelf departs from buf on purpose, each with its own verdict. docs/manual/ci.md gives the reasons. */
export const DEPARTURES = [
  [message('bool a = 1; bool b = 2;'), message('bool a = 2; bool b = 1;'), true],
  [withKind('NONE = 0; A = 1; B = 2;'), withKind('NONE = 0; B = 1; A = 2;'), true],
  [`${message('')} message N { bytes n = 1; }`, message(''), true],
  [service('rpc Call(A) returns (B);'), service(''), true],
  [
    `${message('A a = 1;')} message A { bool b = 1; }`,
    `${message('Z a = 1;')} message Z { bool b = 1; }`,
    false,
  ],
  [message('oneof o { bool a = 1; }'), message('oneof p { bool a = 1; }'), false],
];
