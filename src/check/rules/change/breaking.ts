import { movedFrom } from '../../../compare/catalogs.ts';
import { compareDocuments } from '../../../compare/documents.ts';
import { majorOf } from '../../../model/version-number.ts';
import { defineRule } from '../../rule.ts';
import { isRaised, isSettled, textEditsOf } from './edits.ts';
import { edited, exampleSpec } from './example.ts';
import { placeOfOld } from './place.ts';

const echo = (fields: string, ...versions: string[]): string =>
  exampleSpec(`\`\`\`protobuf\nmessage Echo {\n  ${fields}\n}\n\`\`\``, 'stable', versions);
const before = echo('bytes body = 1;', '1.0.0');

export const breaking = defineRule({
  id: 'change/breaking',
  why: 'Peers built on a stable wire format stay in use for years. A change that makes them misread a message needs a new major version, which tells implementers that the two do not mix.',
  examples: {
    wrong: [edited(before, echo('bytes body = 2;', '1.1.0', '1.0.0'))],
    right: [
      edited(before, echo('bytes body = 2;', '2.0.0', '1.0.0')),
      edited(before, echo('bytes body = 1;\n  bool last = 2;', '1.1.0', '1.0.0')),
    ],
  },
  checkProject(project, report) {
    const { base, catalog } = project;
    if (!base) return;
    for (const {
      before: old,
      after,
      was,
      now,
      label,
      spec,
      predecessor,
      comparison: own,
      kind,
    } of textEditsOf(project)) {
      // A draft beside a stable edition is free until it takes that edition's place.
      const succeeds = isSettled(now) || (kind !== 'edition' && isSettled(was));
      const stable = isSettled(was)
        ? old
        : predecessor?.editions.find(({ outline }) => isSettled(outline.meta));
      if (!succeeds || !stable) continue;
      const { version } = stable === old ? was : stable.outline.meta;
      const major = majorOf(version ?? '0');
      // A version such as "r5" has no major part, so any higher one will do.
      const counted = /^\D/.test(version ?? '');
      if (counted ? isRaised({ was, now }) : majorOf(now.version ?? '0') > major) continue;
      const comparison =
        stable === old || !spec
          ? own
          : compareDocuments(stable.document, after.document, movedFrom(spec, base, catalog));
      for (const change of comparison.schema.filter((each) => each.breaking)) {
        report(
          after.path,
          change.after ?? placeOfOld(comparison, change.before?.start ?? 0),
          `${change.description} That breaks the wire format of stable ${label}${version ? ` ${version}` : ''}: keep it compatible, or raise the version${counted ? '' : ` to ${major + 1}.0.0`}.`,
        );
      }
    }
  },
});
