import type { AnchorChange } from '../../../compare/sections.ts';
import { defineRule } from '../../rule.ts';
import { textEditsOf } from './edits.ts';
import { edited, exampleSpec } from './example.ts';
import { placeOfOld } from './place.ts';

const echo = (heading: string): string =>
  exampleSpec(`${heading}\n\nA reply comes within a second.`, 'draft', ['0.1.0']);

export const anchor = defineRule({
  id: 'change/anchor',
  why: "Links from code, issues and other sites name a section by its heading's anchor. When that goes, or passes to another section, they take the reader to the wrong place and nobody is told.",
  examples: {
    wrong: [edited(echo('## Timing'), echo('## Delays'))],
    right: [edited(echo('## Timing'), echo('<a id="timing"></a>\n\n## Delays'))],
  },
  checkProject(project, report) {
    for (const edit of textEditsOf(project)) {
      if (edit.kind === 'edition' || edit.was.status === 'raw' || edit.now.status === 'deleted') continue;
      const { comparison } = edit;
      for (const change of comparison.anchors) {
        const range =
          (change.leadsTo ?? change.after)?.range ??
          placeOfOld(
            comparison,
            change.before?.range.start ?? comparison.before.text.indexOf(`"${change.anchor}"`),
          );
        report(edit.after.path, range, describe(change));
      }
    }
  },
});

function describe({ anchor: id, before, after, leadsTo }: AnchorChange): string {
  const tag = `<a id="${id}"></a>`;
  if (leadsTo) {
    const keep = after
      ? 'Give one of the headings other words, so that the older section keeps its anchor.'
      : `Give this heading other words, and put ${tag} where the old links should land.`;
    return `#${id} now leads here, and no longer to the "${before?.text}" section that had it${after ? ` (now #${after.slug})` : ''}. ${keep}`;
  }
  if (after)
    return `This heading was "${before?.text}", so links to #${id} are now dead. To keep them, put ${tag} above it.`;
  const what = before ? `The section "${before.text}" is gone, so links` : 'Links';
  return `${what} to #${id} are now dead. To keep them, put ${tag} where they should land.`;
}
