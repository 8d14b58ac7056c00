import type { Range } from '../base/range.ts';
import { Pairing } from '../compare/pairing.ts';
import { readsAlike } from '../compare/wire/field-types.ts';
import type { Defined, Resolved } from '../protobuf/scope.ts';
import { typeTextOf, type EnumValue, type Field } from '../protobuf/statements.ts';
import { membersIn, nameKey, type Match } from './match-types.ts';

/** One way in which an implementation's type differs from a spec's. `range` lies in the former's file. */
export interface Difference<Own, Theirs> extends Match<Own, Theirs> {
  rule: 'trace/wire' | 'trace/extra' | 'trace/missing';
  range: Range;
  /** With `spec` for the spec's label. */
  says(spec: string): string;
}

type Member = Field | EnumValue;

/** What a type is on the wire; nothing if its definition is not at hand. */
function encodingOf(type: Resolved | undefined): string | undefined {
  if (type?.kind === 'scalar') return type.name === 'string' ? 'bytes' : type.name;
  if (type?.kind === 'defined') return type.definition.kind === 'enum' ? 'int32' : 'message';
  return type && (type.type.fullName.endsWith('.NullValue') ? 'int32' : 'message');
}

function encodeAlike(own: Resolved | undefined, theirs: Resolved | undefined): boolean {
  const [mine, wanted] = [encodingOf(own), encodingOf(theirs)];
  // A message may be kept as its bytes, to be decoded later.
  const opaque =
    [own, theirs].some((type) => type?.kind === 'scalar' && type.name === 'bytes') &&
    [mine, wanted].includes('message');
  return !mine || !wanted || opaque || readsAlike(mine, wanted);
}

/** Holds each type against its match, and then the types that they hold or name, under whatever names. */
export function wireDifferences<Own, Theirs>(matches: Match<Own, Theirs>[]): Difference<Own, Theirs>[] {
  const queue = [...matches];
  const differences: Difference<Own, Theirs>[] = [];
  const follow = (own: Resolved<Own> | undefined, theirs: Resolved<Theirs> | undefined): void => {
    if (
      own?.kind !== 'defined' ||
      theirs?.kind !== 'defined' ||
      own.definition.kind !== theirs.definition.kind
    )
      return;
    if (
      !queue.some(
        (match) => match.own.definition === own.definition && match.theirs.definition === theirs.definition,
      )
    )
      queue.push({ own, theirs });
  };
  const typeOf = <Text>({ scope, definition }: Defined<Text>, name: string): Resolved<Text> | undefined =>
    scope.resolve(name, definition);

  for (const match of queue) {
    const { own, theirs } = match;
    const noun = own.definition.kind === 'enum' ? 'value' : 'field';
    const nameOf = (member: Member): string => `\`${own.definition.path}.${member.name}\``;
    const add = (rule: Difference<Own, Theirs>['rule'], range: Range, says: (spec: string) => string): void =>
      void differences.push({ ...match, rule, range, says });
    // Names are not on the wire, so a new name under the same number is no finding.
    const pairing = new Pairing<Member>(membersIn(theirs.definition), membersIn(own.definition))
      .byKey(nameKey)
      .byKey(({ number }) => String(number));

    for (const [mine, wanted] of pairing.pairs) {
      if (mine.number !== wanted.number)
        add(
          'trace/wire',
          mine.numberRange,
          (spec) => `${nameOf(mine)} is ${noun} ${mine.number} here, and ${wanted.number} in ${spec}.`,
        );
      if (mine.kind !== 'field' || wanted.kind !== 'field') continue;
      const [type, wantedType] = [typeOf(own, mine.type.text), typeOf(theirs, wanted.type.text)];
      const keys =
        mine.key && wanted.key && encodeAlike(typeOf(own, mine.key.text), typeOf(theirs, wanted.key.text));
      // A map is a repeated message on the wire.
      const asEntries = !mine.key !== !wanted.key && [mine, wanted].some(({ label }) => label === 'repeated');
      const shaped =
        mine.key || wanted.key ? keys : (mine.label === 'repeated') === (wanted.label === 'repeated');
      if (asEntries) continue;
      if (shaped && encodeAlike(type, wantedType)) follow(type, wantedType);
      else
        add(
          'trace/wire',
          mine.type.range,
          (spec) =>
            `${nameOf(mine)} is \`${typeTextOf(mine)}\` here, and \`${typeTextOf(wanted)}\` in ${spec}. One cannot read the other.`,
        );
    }
    const { incomplete, block } = theirs.definition;
    const excerpt = incomplete || /\/[/*]\s*(\.\.\.|…)/.test(block.node.value);
    for (const mine of excerpt ? [] : pairing.added) {
      const holder = membersIn(theirs.definition).find(({ number }) => number === mine.number);
      if (!holder)
        add('trace/extra', mine.nameRange, (spec) => `${nameOf(mine)} (${mine.number}) is not in ${spec}.`);
    }
    for (const wanted of pairing.removed)
      add(
        'trace/missing',
        own.definition.nameRange,
        (spec) => `${own.definition.path} lacks ${noun} ${wanted.number}, \`${wanted.name}\`, of ${spec}.`,
      );
    for (const inner of theirs.definition.members)
      if (inner.kind === 'message' || inner.kind === 'enum')
        follow(typeOf(own, `${own.definition.path}.${inner.name}`), { ...theirs, definition: inner });
  }
  return differences;
}
