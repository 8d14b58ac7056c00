import { versionKey } from '../../../model/version-number.ts';
import { saysItIsSpec } from '../../../model/header/meta.ts';
import { defineRule } from '../../rule.ts';
import { logged } from './example.ts';

export const duplicate = defineRule({
  id: 'changelog/duplicate',
  why: 'Two entries for one version mean that it changed after it was published, or that one has the wrong number.',
  examples: {
    wrong: [logged('0.2.0', '0.2.0 2025-03-01', '0.2.0 2025-01-15')],
    right: [logged('0.2.0', '0.2.0 2025-03-01', '0.1.0 2025-01-15')],
  },
  check({ meta, changelog }, report) {
    if (!saysItIsSpec(meta) || !changelog) return;
    for (const [first, ...repeats] of Map.groupBy(changelog.entries, ({ version }) =>
      versionKey(version),
    ).values()) {
      const related = first && { label: 'first listed at', range: first.versionRange };
      for (const { version, versionRange } of repeats)
        report(versionRange, `Version ${version} is listed twice.`, { related });
    }
  },
});
