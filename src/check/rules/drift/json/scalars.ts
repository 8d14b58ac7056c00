import type { Node } from 'jsonc-parser';
import { INTEGERS } from '../../../../protobuf/scalars.ts';

const NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** What a value of the scalar `type` has to be, if `node` is not that. `source` is the node as written. */
export function expectedScalar(type: string, node: Node, source: string): string | undefined {
  const string = node.type === 'string' ? String(node.value) : undefined;
  if (type === 'bool') return node.type === 'boolean' ? undefined : 'true or false';
  if (type === 'string') return string === undefined ? 'a string' : undefined;
  if (type === 'bytes') return string !== undefined && isBase64(string) ? undefined : 'a string in base64';
  const text = string ?? source;
  const bounds = INTEGERS.get(type);
  if (bounds) return isIntegerIn(text, bounds) ? undefined : `an integer from ${bounds[0]} to ${bounds[1]}`;
  const finite =
    NUMBER.test(text) && Number.isFinite(type === 'float' ? Math.fround(Number(text)) : Number(text));
  return finite || /^(NaN|-?Infinity)$/.test(string ?? '') ? undefined : `a number that fits in a ${type}`;
}

/** Either alphabet, padded or not. Hexadecimal with "0x" is valid base64 by accident, and is refused. */
function isBase64(text: string): boolean {
  const digits = text.replace(/={1,2}$/, '');
  if (/^0x[\da-f]{4,}$/i.test(text) || /[^\w+/-]/.test(digits) || digits.length % 4 === 1) return false;
  return digits === text || text.length % 4 === 0;
}

/** Exact for 64 bits, and for forms such as 1e3 and 2.0. */
export function isIntegerIn(text: string, [least, most]: readonly [bigint, bigint]): boolean {
  const [, sign, whole, fraction = '', exponent = '0'] = NUMBER.exec(text.length > 100 ? '' : text) ?? [];
  const shift = Number(exponent) - fraction.length;
  if (whole === undefined || Math.abs(shift) > 200) return false;
  const [digits, scale] = [BigInt(sign + whole + fraction), 10n ** BigInt(Math.abs(shift))];
  if (shift < 0 && digits % scale !== 0n) return false;
  const value = shift < 0 ? digits / scale : digits * scale;
  return value >= least && value <= most;
}
