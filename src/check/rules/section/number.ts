import { contains } from '../../../base/range.ts';
import { defineRule } from '../../rule.ts';

/** The number that a heading starts with, without a closing full stop. */
export function sectionNumber(heading: string): string | undefined {
  return /^(\d{1,2}(?:\.\d{1,2})+|\d{1,2}(?=[.)]))[.)]? +\S/.exec(heading)?.[1];
}

export const number = defineRule({
  id: 'section/number',
  why: 'People cite a section by its number, so two sections under one heading may not share one.',
  examples: {
    wrong: ['### 1. Timing\n\nText.\n\n### 2. Order\n\nText.\n\n### 2. Limits\n\nText.'],
    right: ['### 1. Timing\n\nText.\n\n### 2. Order\n\nText.'],
  },
  check({ headings, changelog }, report) {
    // For each depth, the numbered headings since the last one above it.
    const seen: Map<string, (typeof headings)[number]>[] = [];
    for (const heading of headings) {
      const given = sectionNumber(heading.text);
      seen.length = heading.depth + 1;
      const siblings = (seen[heading.depth] ??= new Map());
      if (!given || contains(changelog?.range, heading.range.start)) continue;
      // A count that starts again is a new series.
      if (/^[01]$/.test(given) && siblings.size > 1) siblings.clear();
      const twin = siblings.get(given);
      if (twin)
        report(heading.range, `The number ${given} is already that of "${twin.text}".`, {
          related: { label: 'first used at', range: twin.range },
        });
      else siblings.set(given, heading);
    }
  },
});
