import * as fc from 'fast-check';

/** Valid schemas that between them use the whole language. Spaces part the tokens. */
export const VALID = [
  `syntax = "proto3" ;
message Parcel {
  uint64 weight = 1 ;
  repeated string notes = 2 ;
  optional bytes seal = 3 [ deprecated = true ] ;
  map < string , Stop > stops = 4 ;
  State state = 5 ;
  oneof payment {
    uint32 coins = 6 ;
    Stop . Voucher voucher = 7 ;
  }
  reserved 8 , 10 to 12 ;
  reserved "colour" ;
  enum State {
    STATE_NEW = 0 ;
    STATE_SENT = 1 ;
    LOST = 2 ;
  }
}
message Stop {
  message Voucher {
    sint32 value = 1 ;
  }
  string post_code = 1 [ json_name = "zip" ] ;
  repeated int32 floors = 2 [ packed = false ] ;
}`,
  `syntax = "proto3" ;
option go_package = "parcel" ;
enum State {
  option allow_alias = true ;
  NEW = 0 ;
  SENT = 1 ;
  POSTED = 1 ;
  reserved 5 to max ;
}
enum Size {
  SMALL = 0 ;
  LARGE = - 1 ;
}
message Parcel {
  google.protobuf.Timestamp sent = 1 ;
  Size size = 2 ;
  Parcel inner = 3 ;
}
service Depot {
  rpc Send ( Parcel ) returns ( stream Parcel ) ;
  rpc Stop ( Parcel ) returns ( Parcel ) {
    option deprecated = true ;
  }
}`,
  `syntax = "proto2" ;
message Parcel {
  required uint32 weight = 1 [ default = 5 ] ;
  optional State state = 2 [ default = SENT ] ;
  optional string label = 3 [ default = "none" ] ;
  repeated fixed64 stops = 4 [ packed = true ] ;
  optional double value = 5 [ default = 1.5 ] ;
  map < int32 , bool > flags = 6 ;
  optional group Stop = 7 {
    optional bool final = 1 [ default = true ] ;
  }
  extensions 100 to 199 ;
}
enum State {
  NEW = 1 ;
  SENT = 2 ;
}
extend Parcel {
  optional bytes seal = 100 ;
  repeated State states = 101 ;
}`,
];

// buf lets these through, though the language forbids them, and we refuse them: an enum value without a name
// (which it drops), an empty "reserved", a dot after an option's value, and a number as an enum's default.
// It also takes 1e3 for an integer, which is why that is not among the numbers.
const BUF_OVERLOOKS = /^([^A-Za-z\s]\S* )?= |^reserved ;|\. \]|State \w+ = \d+ \[ default = \d/m;
const NUMBERS =
  '0 1 2 3 5 8 11 100 199 200 007 08 0x10 1.5 -1 18999 19000 19999 20000 536870911 536870912 2147483647 2147483648 4294967296';
const NAMES =
  'Parcel Stop State Size Voucher Parcel.State Stop.Parcel .Parcel StopsEntry weight colour postCode post_code zip payment stop ' +
  'NEW SENT STATE_LOST State_Sent uint32 uint boolean bool string bytes float int64 google.protobuf.Timestamp true false inf max';
const KEYWORDS =
  'message enum oneof map repeated optional required reserved extensions extend option service rpc stream returns to group ' +
  'packed default deprecated json_name allow_alias lazy';
const SIGNS = '{ } ; = , . < > [ ] ( ) - : # " /* // "colour" "weight" "a-b" "\\q" "proto2" "proto3"';
const POOLS = [NUMBERS, NAMES, KEYWORDS, SIGNS].map((pool) => pool.split(' '));

function poolFor(token: string) {
  return POOLS[/^\d/.test(token) ? 0 : POOLS[2]!.includes(token) ? 2 : /^\w/.test(token) ? 1 : 3]!;
}

const pick = <Item>(items: Item[], choice: number) => items[choice % items.length]!;

function mutate(lines: string[][], [kind, where, which, what]: number[]) {
  const at = where! % lines.length;
  const line = lines[at]!;
  const index = which! % Math.max(1, line.length);
  const word =
    pick(
      [...line.keys()].filter((each) => /^\w/.test(line[each]!)),
      which!,
    ) ?? 0;
  const edits = [
    ...Array(6).fill(() => line.splice(word, 1, pick(poolFor(line[word] ?? ''), what!))),
    () => line.splice(index, 1, pick(poolFor(line[index] ?? ''), what!)),
    () => line.splice(index, 1, pick(POOLS.flat(), what!)),
    () => line.splice(index, 0, pick(POOLS.flat(), what!)),
    () => line.splice(index, 1),
    () => lines.splice(at, 1),
    () => lines.splice(what! % lines.length, 0, [...line]),
    () => lines.splice(what! % lines.length, 0, ...lines.splice(at, 1)),
    () => lines.splice(at, 0, pick(VALID.join('\n').split('\n'), what!).trim().split(' ')),
  ];
  pick(edits, kind!)();
}

const choice = fc.noBias(fc.nat(99_999));

/** A valid schema after one or two small edits, which may or may not break it. Its first line stays. */
export const mutated = fc
  .tuple(
    fc.constantFrom(...VALID),
    fc.array(fc.tuple(choice, choice, choice, choice), { minLength: 1, maxLength: 2 }),
  )
  .map(([schema, edits]) => {
    const [first, ...lines] = schema.split('\n').map((line) => line.trim().split(' '));
    for (const edit of edits) mutate(lines, edit);
    return [first!, ...lines].map((line) => line.join(' ')).join('\n');
  })
  .filter((schema) => !BUF_OVERLOOKS.test(schema));

/** Gives a schema the package that it needs to be compiled beside others, and the import that a spec may leave out. */
export function inPackage(schema: string, name: string) {
  return schema.replace('\n', `\npackage ${name} ;\nimport "google/protobuf/timestamp.proto" ;\n`);
}
