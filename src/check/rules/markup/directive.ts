import type { Document } from '../../../model/document.ts';
import { didYouMean, nearest } from '../../../base/nearest.ts';
import { problemOf, type Problem } from '../../finding.ts';
import { unknownRule } from '../../presets.ts';
import { defineRule } from '../../rule.ts';
import { directivesOf, VERBS } from '../../suppressions.ts';

export const directive = defineRule({
  id: 'markup/directive',
  why: 'A misspelled `specshelf-disable` comment turns nothing off.',
  examples: {
    wrong: ['<!-- specshelf-disable-next-line speling -->\nText.'],
    right: ['<!-- specshelf-disable-next-line spelling -->\nText.'],
  },
});

/** `known` names every rule and family, this one among them. */
export function directiveProblems(document: Document, known: readonly string[]): Problem[] {
  return directivesOf(document).flatMap(({ verb, names, range }) => {
    const guess = nearest(verb, VERBS);
    const complaints = VERBS.includes(verb)
      ? names.flatMap((name) => unknownRule(name, known) ?? [])
      : [`There is no comment "specshelf-${verb}".${didYouMean(guess && `specshelf-${guess}`)}`];
    return complaints.map((message) => problemOf(directive.id, range, message));
  });
}
