import type { Nodes } from 'mdast';
import type { Document } from '../../../../model/document.ts';
import type { Scope } from '../../../../model/protobuf/scopes.ts';
import type { Block, Definition } from '../../../../protobuf/statements.ts';
import { lastAtOrBefore, rangeOf } from '../../../../base/range.ts';
import { textOf } from '../../../../markdown/tree.ts';
import { isSlipFor, keyOf } from '../names.ts';
import { headingsOver } from '../sections.ts';
import type { Entry, Listing } from './listing.ts';
import { memberNamed, membersIn } from './members.ts';

/** The definition that a listing describes. */
export interface Subject {
  definition: Definition;
  /** It stands right after the definition, or right under a heading or a line that names it. */
  introduced: boolean;
}

/** A common name such as "id" says little of the subject, and trying every message with it would be slow. */
const TRIED = 24;
const [NEARBY, INTRODUCED] = [0.3, 0.55];

/** Works out which message or enum each listing of one spec is about. */
export class Subjects {
  readonly #document: Document;
  readonly #blocks: Block[];
  readonly #byBlock: Map<Block, Definition[]>;
  readonly #byName: Map<string, Definition[]>;
  readonly #byMember: Map<string, { definition: Definition }[]>;

  constructor({ text, schema }: Scope) {
    const definitions = [...schema.messages, ...schema.enums];
    this.#document = text.document;
    this.#blocks = schema.blocks;
    // A table after a second definition of a name describes that one.
    const repeats = [...schema.repeats.keys()].filter((each) => each.kind !== 'service');
    this.#byBlock = Map.groupBy([...definitions, ...repeats], ({ block }) => block);
    this.#byName = Map.groupBy(definitions, ({ name }) => keyOf(name));
    const members = definitions.flatMap((definition) =>
      [...membersIn(definition).byKey.keys()].map((key) => ({ key, definition })),
    );
    this.#byMember = Map.groupBy(members, ({ key }) => key);
  }

  of(listing: Listing): Subject | undefined {
    const candidates = this.#placed(listing);
    const holders = listing.entries.map(({ name }) => this.#byMember.get(keyOf(name.text)) ?? []);
    for (const { definition } of holders
      .sort((a, b) => a.length - b.length)
      .values()
      .flatMap((each) => each)
      .take(TRIED))
      if (!candidates.has(definition)) candidates.set(definition, 0);

    let best: { definition: Definition; score: number; weight: number } | undefined;
    for (const [definition, weight] of candidates) {
      if (definition.kind === 'message' && !listing.ofFields) continue;
      const hits = listing.entries.reduce((sum, entry) => sum + agreement(entry, definition, weight), 0);
      const share = hits / listing.entries.length;
      const enough =
        weight >= INTRODUCED && definition.kind === 'message'
          ? share >= (listing.formal ? 0.25 : 0.5)
          : hits >= 2 && share >= (weight > 0 ? 0.5 : 0.66);
      const score = share + weight + hits / (membersIn(definition).all.length + hits) / 5;
      if (enough && score > (best?.score ?? 0)) best = { definition, score, weight };
    }
    return best && { definition: best.definition, introduced: best.weight >= INTRODUCED };
  }

  /** The definitions that the listing's place points to, each with how strongly. */
  #placed({ before, range }: Listing): Map<Definition, number> {
    const placed = new Map<Definition, number>();
    const add = (definitions: Definition[], weight: number): void => {
      for (const each of definitions.slice(0, TRIED))
        placed.set(each, Math.max(weight, placed.get(each) ?? 0));
    };
    const [last, earlier] = before;
    // One line, such as "Its fields are:", may stand between a listing and what introduces it.
    const opener: Nodes | undefined = last?.type === 'paragraph' ? earlier : last;
    const [heading, parent] = headingsOver(this.#document, range.start);
    const under = opener?.type === 'heading';
    const block = this.#blocks[lastAtOrBefore(this.#blocks, range.start, ({ node }) => rangeOf(node).start)];
    if (block) {
      const start = rangeOf(block.node).start;
      const inSection = start > ((under ? parent : heading)?.range.start ?? -1);
      if (inSection) add(this.#byBlock.get(block) ?? [], opener === block.node ? INTRODUCED : NEARBY);
    }
    const titled = this.#namedIn(heading?.text ?? '');
    add(titled, under || opener === block?.node ? INTRODUCED + 0.05 : NEARBY);
    const generic = /^(payload|(payload |message )?fields|field \w+|format|structure)$/i.test(
      heading?.text ?? '',
    );
    if (titled.length === 0) add(this.#namedIn(parent?.text ?? ''), under && generic ? INTRODUCED : NEARBY);
    const lead = last?.type === 'paragraph' ? textOf(last).slice(-300) : '';
    const announces = /\bfields?\b[^.]*[:.]?$|^\S+:$/i.test(lead);
    add(this.#namedIn(lead), announces ? INTRODUCED + 0.1 : NEARBY);
    return placed;
  }

  #namedIn(text: string): Definition[] {
    const words = text.slice(0, 300).match(/\w+/g) ?? [];
    const named = words.flatMap(
      (word) => this.#byName.get(keyOf(word))?.filter(({ name }) => name === word) ?? [],
    );
    return [...(this.#byName.get(keyOf(text)) ?? []), ...named];
  }
}

/** From 0 to 1. Where the place points to a definition, a near name or a matching number and type is a sign too. */
function agreement({ name, number, type }: Entry, definition: Definition, weight: number): number {
  if (memberNamed(name.text, definition)) return 1;
  if (weight === 0) return 0;
  const { byNumber, index } = membersIn(definition);
  const numbered = number && byNumber.get(number.value);
  const sameType = numbered?.kind === 'field' && type?.text.endsWith(numbered.type.text);
  return sameType || index.around(name.text).some((each) => isSlipFor(name.text, each)) ? 0.5 : 0;
}
