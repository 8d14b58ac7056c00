import type { Option } from '../statements.ts';
import type { Cursor } from './cursor.ts';
import { FLOAT, INTEGER, readString } from './literals.ts';

/** `option name = value;` */
export function readOptionStatement(cursor: Cursor): Option {
  const first = cursor.next();
  return { ...readOption(cursor), ...cursor.finish(first) };
}

/** `[name = value, …]`, if it is there. */
export function readOptionList(cursor: Cursor): Option[] {
  const options: Option[] = [];
  if (!cursor.take('[')) return options;
  do options.push(readOption(cursor));
  while (cursor.take(','));
  cursor.expect(']', 'after the options');
  return options;
}

function readOption(cursor: Cursor): Option {
  const first = cursor.peek();
  const parts: string[] = [];
  do {
    const custom = cursor.take('(');
    parts.push(custom ? `(${cursor.dotted('an option').text})` : cursor.word('an option').text);
    if (custom) cursor.expect(')', 'after the name of the option');
  } while (cursor.take('.'));
  const nameRange = cursor.since(first);
  cursor.expect('=', 'after the name of the option');
  const value = readValue(cursor);
  return { kind: 'option', name: parts.join('.'), nameRange, value, ...cursor.written(first) };
}

function readValue(cursor: Cursor): Option['value'] {
  const first = cursor.peek();
  const value = (form: Option['value']['form'], string?: string): Option['value'] => {
    const { index, text } = cursor.peek(-1);
    const source = cursor.block.node.value.slice(first.index, index + text.length);
    return { form, string, text: source, range: cursor.since(first) };
  };
  if (first.kind === 'string') return value('string', readString(cursor, 'a value').text);
  if (cursor.take('{')) {
    for (let open = 1; open > 0; cursor.next()) {
      const { kind, text } = cursor.peek();
      if (kind === 'end') cursor.expected('"}" after the value');
      open += Number(text === '{') - Number(text === '}');
    }
    return value('aggregate');
  }
  const sign = cursor.take('-') ? '-' : '';
  const { kind, text } = cursor.peek();
  const form = INTEGER.test(text) ? 'integer' : FLOAT.test(text) ? 'float' : kind === 'word' && 'word';
  if (!form || text.length > 1000) cursor.expected('a value');
  cursor.next();
  return { form, text: sign + text, range: cursor.since(first) };
}
