import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode, encode } from '../../src/source/decode.ts';
import { fileFromBytes } from '../../src/source/source-file.ts';

const TEXT = '# Café\n\nIt costs 2 €.\n';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('%s (mark: %s) reads as the same text, and is written back as it was', (encoding, bom) => {
  const bytes = iconv.encode(TEXT.replaceAll('\n', '\r\n'), encoding, { addBOM: bom });
  const decoded = decode(bytes)!;
  expect(decoded).toMatchObject({ text: TEXT, encoding, bom });
  expect(encode(decoded.raw, decoded)).toEqual(bytes);
});

test('lone carriage returns end lines', () => {
  expect(decode(Buffer.from('a\rb\r\nc'))?.text).toBe('a\nb\nc');
});

test.each([
  ['an image', [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52]],
  ['UTF-16 cut short', [0xff, 0xfe, 0x41, 0, 0x42]],
  ['damaged UTF-8 after its mark', [0xef, 0xbb, 0xbf, 0xe9]],
])('%s is refused', (_, bytes) => {
  expect(fileFromBytes('a.md', Buffer.from(bytes)).refusal?.cause).toBe('unreadable');
});

test('no bytes give a text with a zero or a carriage return', async () => {
  await fc.assert(
    fc.property(fc.uint8Array(), (bytes) => !/[\0\r]/.test(decode(Buffer.from(bytes))?.text ?? '')),
  );
});
