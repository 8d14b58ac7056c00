import type { Defined, Scope } from '../protobuf/scope.ts';
import type { Definition, EnumValue, Field } from '../protobuf/statements.ts';

/** A message or enum of an implementation, and the one of a spec that it stands for. */
export interface Match<Own, Theirs> {
  own: Defined<Own>;
  theirs: Defined<Theirs>;
}

export function membersIn(definition: Definition): (Field | EnumValue)[] {
  return definition.kind === 'enum' ? definition.values : definition.fields;
}

/** `chat_id`, `chatId` and `ChatID` are one name. */
export function nameKey({ name }: { name: string }): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** From 0 to 1: how much of the spec's type the implementation's has, by names and by numbers. */
function resemblance(own: Definition, theirs: Definition): number {
  const [mine, wanted] = [membersIn(own), membersIn(theirs)];
  const named = wanted.filter((member) => mine.some((each) => nameKey(each) === nameKey(member))).length;
  const numbered = wanted.filter(({ number }) => mine.some((each) => each.number === number)).length;
  if (wanted.length === 0) return Number(mine.length === 0);
  // With no name in common, only the very same numbers show that it is the same message.
  if (named === 0) return numbered === wanted.length && numbered === mine.length ? 0.01 : 0;
  return (2 * named + numbered) / (3 * wanted.length);
}

function topLevelTypes<Text>(scopes: Scope<Text>[]): Map<string, Defined<Text>[]> {
  const types = scopes.flatMap((scope) =>
    [...scope.schema.messages, ...scope.schema.enums].flatMap((definition): Defined<Text> | [] =>
      definition.parent ? [] : { kind: 'defined', definition, scope },
    ),
  );
  return Map.groupBy(types, ({ definition }) => `${definition.kind} ${definition.name}`);
}

/**
 * Pairs types by name, whatever their package. A name such as "Message" is taken many times over, so
 * of several only the likest count, and one that shares next to nothing counts only among other matches.
 */
export function matchTypes<Own, Theirs>(files: Scope<Own>[], specs: Scope<Theirs>[]): Match<Own, Theirs>[] {
  const wanted = topLevelTypes(specs);
  const scored = [...topLevelTypes(files)].flatMap(([name, owns]) => {
    const pairs = owns.flatMap((own) =>
      (wanted.get(name) ?? []).map((theirs) => ({
        own,
        theirs,
        score: resemblance(own.definition, theirs.definition),
      })),
    );
    return pairs.filter(
      (pair) =>
        !pairs.some(
          ({ own, theirs, score }) => score > pair.score && (own === pair.own || theirs === pair.theirs),
        ),
    );
  });
  const sure = scored.filter(({ score }) => score >= 1 / 3);
  const alone = (pair: Match<Own, Theirs>): boolean =>
    pair.own.scope.schema.types.size <= 2 && files.length === 1;
  return scored.filter(
    (pair) =>
      sure.includes(pair) ||
      (pair.score > 0 &&
        (alone(pair) ||
          sure.some(
            ({ own, theirs }) => own.scope === pair.own.scope && theirs.scope === pair.theirs.scope,
          ))),
  );
}
