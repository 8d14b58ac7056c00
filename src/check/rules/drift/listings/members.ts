import { once } from '../../../../base/once.ts';
import {
  membersOf,
  type Definition,
  type EnumValue,
  type Field,
  type Oneof,
} from '../../../../protobuf/statements.ts';
import { keyOf, NameIndex } from '../names.ts';

export type Member = Field | EnumValue | Oneof;

/** What a listing of one definition can name. */
export interface Members {
  /** The fields or the values. */
  all: (Field | EnumValue)[];
  byName: Map<string, Member>;
  byKey: Map<string, Member>;
  byNumber: Map<number, Field | EnumValue>;
  index: NameIndex;
  reserved: Set<string>;
  /** Its nested types, their values, and the types of its fields. */
  related: Set<string>;
}

export const membersIn = once((definition: Definition): Members => {
  const all = definition.kind === 'enum' ? definition.values : definition.fields;
  const named = [...membersOf(definition, 'oneof'), ...all];
  const nested = membersOf(definition, 'message', 'enum');
  return {
    all,
    byName: new Map(named.map((each) => [each.name, each])),
    byKey: new Map(named.map((each) => [keyOf(each.name), each])),
    byNumber: new Map(all.toReversed().map((each) => [each.number, each])),
    index: new NameIndex(all.map(({ name }) => name)),
    reserved: new Set(
      membersOf(definition, 'reserved').flatMap(({ names }) => names.map(({ text }) => text)),
    ),
    related: new Set([
      ...nested.flatMap((each) => [each, ...membersOf(each, 'value')]).map(({ name }) => name),
      ...all.flatMap((each) => (each.kind === 'field' ? [each.type.text] : [])),
    ]),
  };
});

/** The names that `written` is worth comparing with: all, unless there are very many. */
export function namesAround(written: string, definition: Definition): string[] {
  const { all, index } = membersIn(definition);
  return all.length > 200 ? index.around(written) : all.map(({ name }) => name);
}

/** The member that `written` names, in whatever letter case; "Ping.nonce" and "route.hops" too. */
export function memberNamed(written: string, definition: Definition): Member | undefined {
  const { byName, byKey } = membersIn(definition);
  const [first = '', second] = written.replace(/\[\]/g, '').split('.');
  const name = first === definition.name && second ? second : first;
  const prefixed = definition.kind === 'enum' ? byKey.get(keyOf(definition.name + name)) : undefined;
  return byName.get(name) ?? byKey.get(keyOf(name)) ?? prefixed;
}
