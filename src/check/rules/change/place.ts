import type { Comparison } from '../../../compare/documents.ts';
import { lastAtOrBefore, type Range } from '../../../base/range.ts';

const kept = new WeakMap<Comparison, { before: Range; after: Range }[]>();

/** The place in the new text that is nearest to something of the old text, which may be gone. */
export function placeOfOld(comparison: Comparison, offset: number): Range {
  const blocks =
    kept.get(comparison) ??
    comparison.text.flatMap(({ kind, before, after }) =>
      kind === 'same' || kind === 'changed' ? [{ before: before.range, after: after.range }] : [],
    );
  kept.set(comparison, blocks);
  const start = blocks[lastAtOrBefore(blocks, offset, ({ before }) => before.start)]?.after.start ?? 0;
  return { start, end: start };
}
