import { INTEGERS, SCALARS, scalarsMeantBy } from '../../../../protobuf/scalars.ts';
import type { Scope } from '../../../../model/protobuf/scopes.ts';
import { membersOf, type Field, type Message, type Oneof } from '../../../../protobuf/statements.ts';
import type { Term } from './listing.ts';

interface Shape {
  name: string;
  repeated?: boolean;
  key?: string;
}

const REPEATED =
  /^(?:repeated |(?:an? )?(?:list|array|sequence) of |\[\] ?)([\w.]+)$|^([\w.]+)(?: ?\[\]| list| array|,? \(?repeated\)?)$|^(?:repeated|list|array|vec|seq)? ?[<[]([\w.]+)[>\]]$/i;

/** Reads a type in any of the usual notations. Prose, such as "see below", is none. */
function shapeOf(written: string): Shape | undefined {
  const text = written
    .replace(
      /^(optional|required|oneof|enum|message) (?=\w)|,? \(?(optional|required|enum|message|oneof( \w+)?)\)?$|\?$/gi,
      '',
    )
    .replace(/^(bytes|string) ?(\[\d+\]|\(\d[^()]*\))$/i, '$1')
    .replace(/^(\[\d*\]byte|byte ?\[\d*\]|byte (array|string)|(array|sequence) of bytes)$/i, 'bytes');
  const [, key, value] = /^map ?[<[(] ?(\w+) ?[,\]] ?([\w.]+) ?[>)\]]?$/i.exec(text) ?? [];
  if (key && value) return { name: value, key };
  const item = REPEATED.exec(text)?.slice(1).find(Boolean);
  if (item) return { name: item, repeated: true };
  return /^[a-z_.][\w.]*$/i.test(text) ? { name: text } : undefined;
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function isSame(written: string, actual: string): boolean {
  if (lastPart(written) === lastPart(actual)) return true;
  if (INTEGERS.has(actual) && /^(int|integer|number|varint)$/i.test(written)) return true;
  const meant = scalarsMeantBy(actual);
  return scalarsMeantBy(written).some((each) => meant.includes(each));
}

/** Whether `term` states a type, and another one than the field has. */
export function contradicts(
  term: Term,
  field: Field,
  message: Message,
  scope: Scope,
  labelled: boolean,
): boolean {
  const shape = term.text.length < 200 ? shapeOf(term.text) : undefined;
  if (!shape || /^(oneof|map|repeated|list|array|object)$/i.test(shape.name)) return false;
  const actual = field.type.text;
  if (/^(enum|message)$/i.test(shape.name) && !SCALARS.has(actual)) return false;
  if (isSame(shape.name, actual) || (shape.repeated && isSame(shape.name.replace(/s$/, ''), actual))) {
    if (shape.key || field.key) return !shape.key || !field.key || !isSame(shape.key, field.key.text);
    return !labelled && Boolean(shape.repeated) !== (field.label === 'repeated');
  }
  return (
    term.code || SCALARS.has(shape.name.toLowerCase()) || scope.resolve(shape.name, message) !== undefined
  );
}

/** A message type that `term` gives for a oneof, and that none of its fields has. */
export function strangerTo(oneof: Oneof, { text, code }: Term): string | undefined {
  const named =
    code && !oneof.incomplete
      ? text.replace(/^(one of|either|see)\b/i, '').match(/\b[A-Z][a-z]\w*/g)
      : undefined;
  const held = new Set(
    membersOf(oneof, 'field').flatMap(({ name, type }) => [name, ...type.text.split('.')]),
  );
  return named?.find(
    (name) => !held.has(name) && ![oneof.name, 'oneof', 'none', 'null'].includes(name.toLowerCase()),
  );
}
