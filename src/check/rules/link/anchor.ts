import { slug } from 'github-slugger';
import { findAnchor } from '../../../model/anchors.ts';
import { MOST_CANDIDATES, nearest } from '../../../base/nearest.ts';
import { defineRule } from '../../rule.ts';
import { linksOf } from './resolved.ts';

function guessAnchor(written: string, anchors: string[]): string | undefined {
  if (anchors.length > MOST_CANDIDATES) return undefined;
  const wanted = slug(written);
  const related = anchors.filter(
    (each) => wanted.length > 3 && each.length > 3 && (each.includes(wanted) || wanted.includes(each)),
  );
  return nearest(wanted, anchors) ?? (related.length === 1 ? related[0] : undefined);
}

export const missingAnchor = defineRule({
  id: 'link/missing-anchor',
  why: "A link to an anchor that is not there opens the top of the page. Anchors are GitHub's for headings, HTML ids, and those that the site gives to requirements and protobuf types.",
  examples: {
    wrong: ['### Timing\n\nSee [above](#timings).'],
    right: ['### Timing\n\nSee [above](#timing).'],
  },
  checkProject({ catalog }, report) {
    for (const { page, range, target } of linksOf(catalog)) {
      // "#:~:text=" scrolls to a phrase.
      if (
        target.kind !== 'text' ||
        target.anchor.startsWith(':~:') ||
        findAnchor(target.text, target.anchor) !== undefined
      )
        continue;
      const where =
        target.text === page ? 'This page' : 'version' in target.text ? target.url : target.text.path;
      const guess = guessAnchor(target.anchor, target.text.outline.anchors);
      report(page.path, range, `${where} has no anchor "#${target.anchor}".`, {
        suggestion: guess && `#${guess}`,
      });
    }
  },
});

export const anchorCase = defineRule({
  id: 'link/anchor-case',
  why: "GitHub and Specshelf's site forgive an anchor in another letter case. Browsers do not, so the link is dead wherever else the text is shown.",
  examples: {
    wrong: ['### Timing\n\nSee [above](#Timing).'],
    right: ['### Timing\n\nSee [above](#timing).'],
  },
  checkProject({ catalog }, report) {
    for (const { page, range, target } of linksOf(catalog)) {
      const anchor = target.kind === 'text' && findAnchor(target.text, target.anchor);
      const written = target.anchor.normalize();
      if (!anchor || anchor.normalize() === written || written.startsWith('user-content-')) continue;
      report(page.path, range, `The anchor is spelled "#${anchor}".`, { suggestion: `#${anchor}` });
    }
  },
});
