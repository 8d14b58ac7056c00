import type { Nodes } from 'mdast';
import type { Comparison, Impact } from '../../../compare/documents.ts';
import type { RequirementChange } from '../../../compare/requirements.ts';
import { compareWords, type Piece } from '../../../compare/words.ts';
import { nodesOf, oneLine, textOf } from '../../../markdown/tree.ts';
import { Decorator } from '../decorator.ts';
import type { Fragment, Need } from '../fragment.ts';
import type { Highlighter } from '../highlight.ts';
import { element, words } from '../elements.ts';
import { toFragment } from '../to-fragment.ts';
import { safeTreeOf } from '../to-hast.ts';
import { mergeTrees, type MergedBlock } from './merge-trees.ts';

export interface ChangedRequirement {
  kind: RequirementChange['kind'];
  /** Its anchor: in the new text, unless it was removed. */
  id: string;
  section: string;
  pieces: Piece[];
}

/** A comparison, ready for a page. It is plain data, and depends on nothing but the two texts. */
export interface RenderedDiff {
  impact: Impact;
  schema: { breaking: boolean; description: string }[];
  requirements: ChangedRequirement[];
  textChanged: boolean;
  body: Fragment;
  needs: Need[];
}

function describe(change: RequirementChange): ChangedRequirement {
  const { id, section, fullText } = change.after ?? change.before;
  const pieces: Piece[] =
    change.kind === 'added' || change.kind === 'removed'
      ? [{ kind: change.kind, text: fullText }]
      : compareWords(change.before.fullText, fullText);
  return { kind: change.kind, id, section: section?.text ?? '', pieces };
}

function folded(nodes: Nodes[]): Nodes {
  const names = nodes.flatMap((node) => (node.type === 'heading' ? [oneLine(textOf(node))] : []));
  const listed =
    names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
  return element('details', 'unchanged', [
    element('summary', '', [words(`Unchanged${listed && ': '}${listed}`)]),
    ...nodes,
  ]);
}

/** Each run of sections with no change is folded into one line. */
function foldUnchanged(blocks: MergedBlock[]): Nodes[] {
  const sections: MergedBlock[][] = [];
  for (const block of blocks) {
    if (block.node.type === 'heading' || sections.length === 0) sections.push([]);
    sections.at(-1)?.push(block);
  }
  const runs: { changed: boolean; nodes: Nodes[] }[] = [];
  for (const section of sections) {
    const changed = section.some((block) => block.changed);
    if (runs.at(-1)?.changed !== changed) runs.push({ changed, nodes: [] });
    for (const { node } of section) runs.at(-1)?.nodes.push(node);
  }
  return runs.flatMap(({ changed, nodes }) => (changed ? nodes : [folded(nodes)]));
}

/** `topLevel` is the level that the text's sections have on the page. */
export async function renderDiff(
  comparison: Comparison,
  highlighter: Highlighter,
  topLevel: number,
): Promise<RenderedDiff> {
  const { before, after } = comparison;
  await highlighter.prepare([before, after].flatMap(({ tree }) => nodesOf(tree, 'code')));
  const merged = mergeTrees(comparison, { before: before.text, after: after.text, highlighter });
  const decorator = new Decorator(after, highlighter, { topLevel, quoted: true });
  return {
    impact: comparison.impact,
    schema: comparison.schema.map(({ breaking, description }) => ({ breaking, description })),
    requirements: comparison.requirements.map(describe),
    textChanged: merged.some((block) => block.changed),
    body: toFragment(await safeTreeOf(foldUnchanged(merged).map(decorator.decorate), after)),
    needs: [...decorator.needs],
  };
}
