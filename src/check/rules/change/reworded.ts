import { describeEdits, shorten } from '../../../compare/describe.ts';
import { listedTest } from '../../../compare/review/listed.ts';
import type { BlockChange } from '../../../compare/text.ts';
import { oneLine } from '../../../markdown/tree.ts';
import { defineRule } from '../../rule.ts';
import { textEditsOf, isBound, isRaised, isSettled } from './edits.ts';
import { edited, exampleSpec } from './example.ts';
import { placeOfOld } from './place.ts';

const echo = (body: string): string => exampleSpec(body, 'draft', ['0.1.0']);
const stable = (body: string): string => exampleSpec(body, 'stable', ['1.0.0']);

export const reworded = defineRule({
  id: 'change/reworded',
  why: 'No tool can tell whether other words still ask for the same thing. If they do, keep the version; if not, raise it. In a stable spec that holds for all of the text, with or without a keyword, and for its tables and code.',
  examples: {
    wrong: [
      edited(echo('A client MUST sign the request.'), echo('A client MUST sign the response.')),
      edited(stable('The key has 32 bytes.'), stable('The key has 33 bytes.')),
    ],
    right: [edited(echo('A client MUST sign the reqeust.'), echo('A client MUST sign the request.'))],
  },
  checkProject(project, report) {
    for (const edit of textEditsOf(project)) {
      if (!isBound(edit) || isRaised(edit)) continue;
      for (const { kind, before, after } of edit.comparison.requirements) {
        if (kind !== 'reworded') continue;
        const edits = describeEdits(before.fullText, after.fullText);
        report(
          edit.after.path,
          after.range,
          `This requirement was reworded: ${edits}. If its meaning changed, raise the version.`,
        );
      }
      // A normative change asks for a version anyway.
      if (!isSettled(edit.was) || edit.comparison.impact !== 'reworded') continue;
      const isListed = listedTest({ ...edit.comparison, sections: [] }, []);
      for (const change of edit.comparison.rewordings.filter((each) => !isListed(each))) {
        const range =
          (change.kind === 'changed' ? change.edits[0]?.after : undefined) ??
          change.after?.range ??
          placeOfOld(edit.comparison, change.before?.range.start ?? 0);
        const advice = edit.now.version ? 'raise the version' : 'implementers need to know';
        report(
          edit.after.path,
          range,
          `${describe(change)} in a stable spec. If the meaning changed, ${advice}.`,
        );
      }
    }
  },
});

function describe(change: BlockChange): string {
  if (change.kind === 'added') return 'This text is new';
  if (change.kind === 'removed') return `The text "${shorten(oneLine(change.before.text), 50)}" is gone`;
  if (change.kind !== 'changed') return 'This text has moved';
  return describeEdits(oneLine(change.before.text), oneLine(change.after.text)) || 'This text has changed';
}
