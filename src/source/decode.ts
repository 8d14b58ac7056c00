import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface Decoded {
  /** With no byte order mark, and with LF line ends. All offsets in the model count in this text. */
  text: string;
  /** With its line ends as saved. */
  raw: string;
  encoding: Encoding;
  bom: boolean;
}

const MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

// Loaded on demand: nearly every file is UTF-8.
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite');

/** Mostly-Latin UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const pairs = Math.min(bytes.length >> 1, 256);
  const zeros = (parity: number): number =>
    bytes.subarray(0, pairs * 2).filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > pairs / 2) return 'utf-16le';
  return zeros(0) > pairs / 2 ? 'utf-16be' : undefined;
}

/** The text in `bytes`, or nothing if they are not text. Bytes that are not UTF-8 are read as Windows-1252. */
export function decode(bytes: Buffer): Decoded | undefined {
  const [marked, mark = []] = MARKS.find(([, each]) => each.every((byte, at) => bytes[at] === byte)) ?? [];
  const body = bytes.subarray(mark.length);
  const utf8 = isUtf8(body);
  const encoding = marked ?? (body.includes(0) ? unmarkedUtf16(body) : utf8 ? 'utf-8' : 'windows-1252');
  if (encoding === undefined || (encoding === 'utf-8' && !utf8)) return undefined;
  if (encoding.startsWith('utf-16') && body.length % 2 === 1) return undefined;
  const raw = encoding === 'utf-8' ? body.toString() : iconv().decode(body, encoding, { stripBOM: false });
  if (raw.includes('\0')) return undefined;
  return {
    text: raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw,
    raw,
    encoding,
    bom: marked !== undefined,
  };
}

/** The bytes of `raw`, saved the way that `like` was. */
export function encode(raw: string, like: Pick<Decoded, 'encoding' | 'bom'>): Buffer {
  const marked = like.bom ? `\uFEFF${raw}` : raw;
  return like.encoding === 'utf-8'
    ? Buffer.from(marked)
    : iconv().encode(marked, like.encoding, { addBOM: false });
}
