import { compareVersions } from '../../../model/version-number.ts';
import { defineRule } from '../../rule.ts';
import { editsOf, rangeOfField } from './edits.ts';
import { edited, exampleSpec } from './example.ts';

const echo = (...versions: string[]): string =>
  exampleSpec('A server repeats what it hears.', 'draft', versions);

export const versionFell = defineRule({
  id: 'change/version-fell',
  why: 'Readers and tools take the highest version for the newest. To undo a change, publish the old rules under a new version.',
  examples: {
    wrong: [edited(echo('0.10.0'), echo('0.9.0'))],
    right: [edited(echo('0.9.0'), echo('0.10.0', '0.9.0'))],
  },
  checkProject(project, report) {
    for (const { kind, was, now, after, label } of editsOf(project)) {
      if (kind === 'edition' || !was.version || !now.version) continue;
      if (compareVersions(now.version, was.version) >= 0) continue;
      report(
        after.path,
        rangeOfField(after, 'version'),
        `The version of ${label} fell from ${was.version} to ${now.version}. Keep ${was.version}, or go above it.`,
      );
    }
  },
});
