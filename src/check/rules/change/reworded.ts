import { describeEdits } from '../../../compare/describe.ts';
import { defineRule } from '../../rule.ts';
import { editsOf, isBound, isRaised } from './edits.ts';
import { edited, exampleSpec } from './example.ts';

const echo = (body: string): string => exampleSpec(body, 'draft', ['0.1.0']);

export const reworded = defineRule({
  id: 'change/reworded',
  why: 'No tool can tell whether other words still ask for the same thing. If they do, keep the version; if not, raise it.',
  examples: {
    wrong: [edited(echo('A client MUST sign the request.'), echo('A client MUST sign the response.'))],
    right: [edited(echo('A client MUST sign the reqeust.'), echo('A client MUST sign the request.'))],
  },
  checkProject(project, report) {
    for (const edit of editsOf(project)) {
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
    }
  },
});
