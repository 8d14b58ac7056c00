import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import type { Document } from '../../model/document.ts';
import { Lines } from '../../base/range.ts';
import { problemOf, type Problem } from '../finding.ts';

// The remark-lint rules that neither markdownlint nor a rule of ours covers.
const MAY_APPLY = /\]:|#{7}/;

/** Runs remark-lint on the tree that is already parsed. */
export async function lintTree({ tree, text }: Document): Promise<Problem[]> {
  if (!MAY_APPLY.test(text)) return [];
  const [{ unified }, { VFile }, ...rules] = await Promise.all([
    import('unified'),
    import('vfile'),
    import('remark-lint-no-duplicate-definitions'),
    import('remark-lint-no-heading-like-paragraph'),
    import('remark-lint-no-unused-definitions'),
  ]);
  const file = new VFile(text);
  await unified()
    .use(rules.map((rule) => rule.default as Plugin<[], Root>))
    .run(tree, file);
  const lines = new Lines(text);
  return file.messages.flatMap(({ ruleId, line = 1, column = 1, reason }) => {
    const { start, end } = lines.rangeOf(line);
    // `[//]: # (…)` is how Markdown writes a comment.
    if (/^\s*\[[^\]]*\]:\s*(#|<>)\s*([("']|$)/.test(text.slice(start, end))) return [];
    return [problemOf(`remark/${ruleId}`, { start: start + column - 1, end }, `${reason}.`)];
  });
}
