const INT32 = [-(2n ** 31n), 2n ** 31n - 1n] as const;
const INT64 = [-(2n ** 63n), 2n ** 63n - 1n] as const;
const UINT32 = [0n, 2n ** 32n - 1n] as const;
const UINT64 = [0n, 2n ** 64n - 1n] as const;

/** The least and greatest value of each integer type. */
export const INTEGERS = new Map<string, readonly [bigint, bigint]>([
  ['int32', INT32],
  ['int64', INT64],
  ['uint32', UINT32],
  ['uint64', UINT64],
  ['sint32', INT32],
  ['sint64', INT64],
  ['fixed32', UINT32],
  ['fixed64', UINT64],
  ['sfixed32', INT32],
  ['sfixed64', INT64],
]);

export const SCALARS = new Set([...INTEGERS.keys(), 'bool', 'string', 'bytes', 'float', 'double']);

export const MAX_FIELD_NUMBER = 2 ** 29 - 1;

const BORROWED: [RegExp, string[]][] = [
  [/^boolean$/, ['bool']],
  [/^(uint|unsigned|usize|u?varint)$/, ['uint32', 'uint64']],
  [/^(int|integer)$/, ['int32', 'int64']],
  [/^sint$/, ['sint32', 'sint64']],
  [/^fixed$/, ['fixed32', 'fixed64']],
  [/^(uint(8|16|24)|u(8|16|32)|uint32_t)$/, ['uint32']],
  [/^(int(8|16|24)|i(8|16|32)|short|int32_t)$/, ['int32']],
  [/^(u64|ulong|uint64_t)$/, ['uint64']],
  [/^(i64|long|int64_t)$/, ['int64']],
  [/^(byte|bytes\d+|binary|blob|buffer|bytearray|u?int(128|160|256)|u128|u256)$/, ['bytes']],
  [/^(str|text|char|varchar)$/, ['string']],
  [/^(float32|f32)$/, ['float']],
  [/^(float64|f64|number|decimal)$/, ['double']],
];

/** The scalar types that a name from another language, or in another letter case, stands for. */
export function scalarsMeantBy(name: string): string[] {
  const lower = name.toLowerCase();
  return SCALARS.has(lower) ? [lower] : (BORROWED.find(([pattern]) => pattern.test(lower))?.[1] ?? []);
}
