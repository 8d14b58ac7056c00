import type { Nodes, Root } from 'mdast';
import { markdownToMdast } from 'satteri';
import { LIMITS } from '../source/limits.ts';
import { rangeOf } from '../base/range.ts';
import { walk } from './tree.ts';

/** Thrown while a file is parsed, to refuse the whole file. */
export class PastLimit extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

// What GitHub takes for maths: `$$`, $`x`$, or $x$ with no space inside the dollars and no digit after them.
const DOLLARS =
  /\\.|\$\$+|\$`[^`\n]+`\$|(?<![\w$])\$(?![\s$])(?:\\.|[^$`\n\\]){1,1000}(?<!\s)\$(?![\d$])|\$/g;
const STAND_INS = ['\uFE69', '\uFF04', '\u20B7'];
const STRINGS = ['value', 'url', 'title', 'alt', 'lang', 'meta', 'label', 'identifier'];

/** Parses GitHub's Markdown. The text before `bodyStart` (the front matter) is passed over. */
export function parseMarkdown(text: string, bodyStart = 0): Root {
  const body = text.slice(0, bodyStart).replace(/[^\n]/g, ' ') + text.slice(bodyStart);
  // The parser takes "$2 to $9" for a formula, so dollars that are not maths go in as another sign.
  const standIn = body.includes('$') ? STAND_INS.find((sign) => !body.includes(sign)) : undefined;
  const masked = standIn ? body.replace(DOLLARS, (match) => (match === '$' ? standIn : match)) : body;
  const features = { gfm: true, frontmatter: false, math: true, smartPunctuation: false };
  const tree = markdownToMdast(masked, { features });
  refuseDeepNesting(tree, 0);
  if (standIn) walk(tree, (node) => restoreDollars(node, standIn));
  return tree;
}

function restoreDollars(node: Nodes, standIn: string): void {
  const fields = node as unknown as Record<string, unknown>;
  for (const key of STRINGS) {
    const value = fields[key];
    if (typeof value === 'string') fields[key] = value.replaceAll(standIn, '$');
  }
  if (node.type === 'inlineMath') node.value = node.value.replace(/^`([^]*)`$/, '$1');
}

function refuseDeepNesting(node: Nodes, depth: number): void {
  if (depth > LIMITS.nestingDepth) {
    const message = `Quotes, lists or emphasis are nested more than ${LIMITS.nestingDepth} deep here, which is the limit.`;
    throw new PastLimit(message, rangeOf(node).start);
  }
  if ('children' in node) for (const child of node.children) refuseDeepNesting(child, depth + 1);
}
