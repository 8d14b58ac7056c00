import { concatBytes } from '@noble/hashes/utils.js';

// As much of RLP as an envelope needs: one list of byte strings and whole numbers.

function bigEndian(value: number): Uint8Array {
  return value === 0
    ? new Uint8Array()
    : concatBytes(bigEndian(Math.floor(value / 256)), Uint8Array.of(value % 256));
}

function prefixed(base: number, body: Uint8Array): Uint8Array {
  const length = bigEndian(body.length);
  const head = body.length < 56 ? [base + body.length] : [base + 55 + length.length, ...length];
  return concatBytes(Uint8Array.from(head), body);
}

export function encodeList(items: (Uint8Array | number)[]): Uint8Array {
  const strings = items.map((item) => (typeof item === 'number' ? bigEndian(item) : item));
  return prefixed(
    0xc0,
    concatBytes(
      ...strings.map((each) => (each.length === 1 && each[0]! < 0x80 ? each : prefixed(0x80, each))),
    ),
  );
}

export const numberOf = (bytes: Uint8Array) => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

/** The first item's body, and what follows it. */
function split(bytes: Uint8Array): [Uint8Array, Uint8Array] {
  const short = bytes[0]! - (bytes[0]! < 0xc0 ? 0x80 : 0xc0);
  const start = short < 0 ? 0 : 1 + Math.max(0, short - 55);
  const end = start + (short < 0 ? 1 : short < 56 ? short : numberOf(bytes.subarray(1, start)));
  return [bytes.subarray(start, end), bytes.subarray(end)];
}

export function decodeList(bytes: Uint8Array): Uint8Array[] {
  const items: Uint8Array[] = [];
  for (let [rest] = split(bytes); rest.length > 0; rest = split(rest)[1]) items.push(split(rest)[0]);
  return items;
}
