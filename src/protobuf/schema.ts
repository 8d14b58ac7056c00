import type { Code } from 'mdast';
import { once } from '../base/once.ts';
import type { Markdown } from '../markdown/markdown.ts';
import { nodesOf } from '../markdown/tree.ts';
import { settleDialects } from './dialect.ts';
import type { Fault } from './fault.ts';
import { isProtobuf } from './fences.ts';
import { parseBlock, type ParsedBlock } from './parse/block.ts';
import {
  fullNameOf,
  walkStatements,
  type Block,
  type Definition,
  type Enum,
  type Message,
  type Service,
  type Statement,
} from './statements.ts';

/** All the protobuf of one document: as much as could be read, valid or not. */
export interface Schema {
  /** Every `protobuf` fence, fragments too. */
  blocks: Block[];
  /** The top-level statements, without those of fragments and without repeats. */
  members: Statement[];
  /** Those and every statement inside them, in the order written. */
  statements: Placed[];
  /** Nested ones too, in the order written. */
  messages: Message[];
  enums: Enum[];
  services: Service[];
  /** Messages and enums by full name, and by path where that is free. */
  types: Map<string, Definition>;
  /** The anchor of each message and enum on the page: "proto-Ping", "proto-Ping.Kind". */
  anchors: Map<Definition, string>;
  /** Top-level definitions whose name another has taken, each with that other. */
  repeats: Map<Definition | Service, Definition | Service>;
  /** Names that unreadable text seems to define. */
  skippedNames: Set<string>;
  /** What the parser refused; `faultsOf` has everything else too. */
  syntaxFaults: Fault[];
}

export const schemaOf = once(({ tree, text, languages }: Markdown): Schema => {
  const fences = languages.some((each) => each.startsWith('proto')) ? nodesOf(tree, 'code') : [];
  const parsed = fences.filter(isProtobuf).map((node) => parseBlock(node, text));
  const blocks = parsed.map(({ block }) => block);
  settleDialects(blocks);
  const counted = parsed.filter(({ block }) => !block.fragment);
  const { members, repeats } = withoutRepeats(counted);
  const kept = new Set(members);
  const statements: Placed[] = [];
  for (const block of blocks) {
    const own = block.members.filter((member) => kept.has(member));
    walkStatements(own, (statement, within) => statements.push({ statement, within, block }));
  }
  const all = statements.map(({ statement }) => statement);
  const definitions = all.filter((each) => each.kind === 'message' || each.kind === 'enum');
  return {
    blocks,
    members,
    statements,
    repeats,
    messages: definitions.filter((each) => each.kind === 'message'),
    enums: definitions.filter((each) => each.kind === 'enum'),
    services: all.filter((each) => each.kind === 'service'),
    ...indexTypes(definitions),
    skippedNames: new Set(counted.flatMap(({ skippedNames }) => skippedNames)),
    syntaxFaults: counted.flatMap(({ faults }) => faults),
  };
});

/** The schema of a `.proto` file, which is read as a text that is one block. */
export function schemaOfFile(text: string): Schema {
  const point = (offset: number): { line: number; column: number; offset: number } => ({
    line: 1,
    column: 1,
    offset,
  });
  const code: Code = {
    type: 'code',
    lang: 'protobuf',
    value: text,
    position: { start: point(0), end: point(text.length) },
  };
  return schemaOf({
    text,
    tree: { type: 'root', children: [code] },
    headings: [],
    html: [],
    languages: ['protobuf'],
  });
}

/** The first definition of a name counts, unless it is an excerpt and a whole one follows. */
function withoutRepeats(parsed: ParsedBlock[]): Pick<Schema, 'members' | 'repeats'> {
  const first = new Map<string, Definition | Service>();
  const repeats: Schema['repeats'] = new Map();
  const dropped = new Set<Statement>();
  const excerpts = new Set(parsed.filter(({ elided }) => elided).map(({ block }) => block));
  for (const { block, elided } of parsed.toSorted((a, b) => Number(a.elided) - Number(b.elided))) {
    for (const member of block.members) {
      if (!('path' in member)) continue;
      const original = first.get(fullNameOf(member));
      if (!original) first.set(fullNameOf(member), member);
      else dropped.add(member);
      if (original && !elided) repeats.set(member, original);
      else if (original && excerpts.has(original.block)) original.incomplete = true;
    }
  }
  const members = parsed.flatMap(({ block }) => block.members).filter((member) => !dropped.has(member));
  return { members, repeats };
}

function indexTypes(definitions: Definition[]): Pick<Schema, 'types' | 'anchors'> {
  const types = new Map<string, Definition>();
  const anchors = new Map<Definition, string>();
  for (const each of definitions) if (!types.has(fullNameOf(each))) types.set(fullNameOf(each), each);
  for (const [fullName, each] of [...types]) {
    if (!types.has(each.path)) types.set(each.path, each);
    anchors.set(each, `proto-${types.get(each.path) === each ? each.path : fullName}`);
  }
  return { types, anchors };
}

/** A statement, the message or service that it lies in, and its block. */
export interface Placed {
  statement: Statement;
  within: Message | Service | undefined;
  block: Block;
}
