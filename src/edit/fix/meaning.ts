import type { Nodes } from 'mdast';
import type { Document } from '../../model/document.ts';
import { nodesOf, oneLine, textOf } from '../../markdown/tree.ts';

/** What a fix is meant to change: only the source's layout, words of the prose, markup that did not render, or a list of links to sections. */
export type Intent = 'layout' | 'wording' | 'markup' | 'contents';

export function intentOf(rule: string): Intent {
  if (rule === 'section/contents') return 'contents';
  if (/^style\/MD0(11|18|20|37)$|^markup\/heading-space$/.test(rule)) return 'markup';
  return /^(keyword|term)\/|^style\/MD0(26|44)$/.test(rule) ? 'wording' : 'layout';
}

/** Whether a reader sees the same in both texts, but for what the fix intends. No anchor may go. */
export function keepsMeaning(before: Document, after: Document, intent: Intent): boolean {
  const anchors = new Set(after.anchors);
  return (
    !after.refusal &&
    before.anchors.every((anchor) => anchors.has(anchor)) &&
    meaningOf(before, intent) === meaningOf(after, intent)
  );
}

function meaningOf({ text, tree, meta }: Document, intent: Intent): string {
  const { stated, name, version, status, bodyStart } = meta;
  const number = stated?.id;
  const frontMatter = text.slice(0, bodyStart).trim();
  return JSON.stringify([number, name, version, status, frontMatter]) + spell(tree, intent);
}

// Private-use characters, which part the structure from the text.
const [OPEN, CLOSE] = ['\uE000', '\uE001'];
const INLINE = new Set(['emphasis', 'strong', 'link']);

const exactly = (value: unknown): string => JSON.stringify(value).replaceAll(' ', '\\s');
const letters = (text: string): string => text.replace(/[\s#*_()[\]]/g, '');

function spell(node: Nodes, intent: Intent): string {
  if (node.type === 'text') {
    if (intent === 'wording') return '';
    return intent === 'markup' ? letters(node.value) : node.value.replace(/[ \t\n]+/g, ' ');
  }
  if (intent === 'contents' && node.type === 'listItem' && nodesOf(node, 'link')[0]?.url.startsWith('#'))
    return '';
  // Lists have no mark of their own: a new bullet joins two, and a blank line only spaces one out.
  if (node.type === 'list') {
    const shown = (at: number): string => (node.ordered ? `${(node.start ?? 1) + at}.` : '-');
    return node.children.map((item, at) => spell(item, intent).replace(/^(?=[^])/, shown(at))).join('');
  }
  const inner = 'children' in node ? node.children.map((child) => spell(child, intent)).join('') : '';
  if (intent === 'markup' && (INLINE.has(node.type) || node.type === 'paragraph' || node.type === 'heading'))
    return node.type === 'link' && node.url !== textOf(node) ? inner + letters(node.url) : inner;
  // A space at the edge of a link or an emphasis is as good outside it.
  const edge = (space: boolean): string => (space && INLINE.has(node.type) ? ' ' : '');
  const content = inner.replace(/ +/g, ' ').replace(/^ | $/g, '');
  return edge(inner.startsWith(' ')) + OPEN + traitsOf(node) + content + CLOSE + edge(inner.endsWith(' '));
}

const IGNORED = new Set(['position', 'children', 'spread', 'data', 'label', 'referenceType']);

function traitsOf(node: Nodes): string {
  if (node.type === 'html' && !/<(pre|code|textarea|script|style)\b/i.test(node.value))
    return exactly(oneLine(node.value));
  return exactly(Object.entries(node).filter(([key]) => !IGNORED.has(key) && !key.startsWith('_')));
}
