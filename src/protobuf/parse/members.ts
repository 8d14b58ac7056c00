import type { EnumValue, Method, Reservation, Statement } from '../statements.ts';
import { readBody } from './body.ts';
import type { Cursor } from './cursor.ts';
import { readInteger, readString } from './literals.ts';
import { readOptionList, readOptionStatement } from './options.ts';

export function readEnumMember(cursor: Cursor): Statement {
  const { text } = cursor.peek();
  if (cursor.peek(1).text === '=') return readEnumValue(cursor);
  if (text === 'option') return readOptionStatement(cursor);
  return text === 'reserved' ? readReservation(cursor, text) : readEnumValue(cursor);
}

function readEnumValue(cursor: Cursor): EnumValue {
  const first = cursor.word('an enum value');
  const { text: name, range: nameRange } = first;
  cursor.expect('=', `and a number after ${name}`);
  const number = readInteger(cursor, `the number of ${name}`);
  const options = readOptionList(cursor);
  return { kind: 'value', name, nameRange, ...number, options, ...cursor.finish(first) };
}

export function readReservation(cursor: Cursor, kind: Reservation['kind']): Reservation {
  const first = cursor.next();
  const { spans, names }: Pick<Reservation, 'spans' | 'names'> = { spans: [], names: [] };
  const form = kind === 'reserved' && cursor.peek().kind;
  do {
    const start = cursor.peek();
    if (form === 'string') names.push({ ...readString(cursor, 'a name in quotes'), quoted: true });
    else if (form === 'word')
      names.push({ text: cursor.word('a name').text, range: start.range, quoted: false });
    else {
      const from = readInteger(cursor, 'a number').number;
      const last = (): number =>
        cursor.take('max') ? Infinity : readInteger(cursor, 'a number or "max"').number;
      spans.push({ from, to: cursor.take('to') ? last() : from, range: cursor.since(start) });
    }
  } while (cursor.take(','));
  if (kind === 'extensions') readOptionList(cursor);
  return { kind, spans, names, ...cursor.finish(first) };
}

export function readServiceMember(cursor: Cursor): Statement {
  return cursor.peek().text === 'option' ? readOptionStatement(cursor) : readMethod(cursor);
}

function readMethod(cursor: Cursor): Method {
  const first = cursor.peek();
  cursor.expect('rpc', 'or "option"');
  const { text: name, range: nameRange } = cursor.word('the name of the method');
  const request = readParameter(cursor, 'request');
  cursor.expect('returns', 'after the request');
  const method = {
    kind: 'method' as const,
    name,
    nameRange,
    request,
    response: readParameter(cursor, 'response'),
  };
  if (cursor.peek().text !== '{') return { ...method, members: [], ...cursor.finish(first) };
  return readBody(
    cursor,
    first,
    { ...method, members: [], incomplete: false, ...cursor.written(first) },
    () =>
      cursor.peek().text === 'option' ? readOptionStatement(cursor) : cursor.expected('"option" or "}"'),
  );
}

function readParameter(cursor: Cursor, role: string): Method['request'] {
  cursor.expect('(', `before the ${role}`);
  const stream = cursor.take('stream');
  const type = cursor.dotted(`the type of the ${role}`);
  cursor.expect(')', `after the ${role}`);
  return { ...type, stream };
}
