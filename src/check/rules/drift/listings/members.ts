import {
  membersOf,
  type Definition,
  type EnumValue,
  type Field,
  type Oneof,
} from '../../../../model/proto/statements.ts';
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
}

const known = new WeakMap<Definition, Members>();

export function membersIn(definition: Definition): Members {
  let members = known.get(definition);
  if (members) return members;
  const all = definition.kind === 'enum' ? definition.values : definition.fields;
  const named = [...membersOf(definition, 'oneof'), ...all];
  members = {
    all,
    byName: new Map(named.map((each) => [each.name, each])),
    byKey: new Map(named.map((each) => [keyOf(each.name), each])),
    byNumber: new Map(all.toReversed().map((each) => [each.number, each])),
    index: new NameIndex(all.map(({ name }) => name)),
  };
  known.set(definition, members);
  return members;
}

/** The member that `written` names, in whatever letter case; "Ping.nonce" and "route.hops" too. */
export function memberNamed(written: string, definition: Definition): Member | undefined {
  const { byName, byKey } = membersIn(definition);
  const [first = '', second] = written.replace(/\[\]/g, '').split('.');
  const name = first === definition.name && second ? second : first;
  const prefixed = definition.kind === 'enum' ? byKey.get(keyOf(definition.name + name)) : undefined;
  return byName.get(name) ?? byKey.get(keyOf(name)) ?? prefixed;
}
