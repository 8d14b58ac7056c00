import type { Code, Root } from 'mdast';
import { nodesOf } from '../markdown/tree.ts';

/** "schema" if a file defines protobuf; "examples" if it only has JSON examples of other specs' messages. */
export type ProtobufUse = 'schema' | 'examples';

export function isProtobuf({ lang }: Code): boolean {
  return /^proto(buf|[23])?$/i.test(lang ?? '');
}

/** A fragment illustrates: it is no part of the schema, and is not checked. */
export function isFragment({ meta }: Code): boolean {
  return /(^|[\s{.,])fragment\b/i.test(meta ?? '');
}

/** The message that a fence such as "json message=Ping" is an example of. */
export function exampleOf({ lang, meta }: Code): string | undefined {
  if (!/^jsonc?$/i.test(lang ?? '')) return undefined;
  return /(?:^|[\s{])message=["']?([^\s"'}]*)/.exec(meta ?? '')?.[1];
}

/** A name alone, or as the title, marks an example too, but only if a message has that name. */
export function titleOf({ lang, meta }: Code): string | undefined {
  if (!/^jsonc?$/i.test(lang ?? '')) return undefined;
  return /^(?:title=)?["']?([\w.]+)["']?$/.exec(meta ?? '')?.[1];
}

export function readProtobufUse(tree: Root): ProtobufUse | undefined {
  const fences = nodesOf(tree, 'code');
  if (fences.some((node) => isProtobuf(node) && !isFragment(node))) return 'schema';
  return fences.some((node) => exampleOf(node) !== undefined) ? 'examples' : undefined;
}
