import type { Properties } from 'hast';
import type { Emphasis, Nodes, Text } from 'mdast';
import type { Fragment, Hole } from './fragment.ts';

/**
 * An element of the site's own in a Markdown tree. It passes for emphasis, so that the tree stays valid mdast.
 * With `verbatim`, that markup takes the element's place; `after` is a hole that follows it.
 */
export interface SiteElement extends Emphasis {
  element: { tagName: string; properties: Properties; verbatim?: Fragment; after?: Hole };
}

export function isSiteElement(node: Nodes): node is SiteElement {
  return 'element' in node;
}

export function element(
  tagName: string,
  className: string,
  children: Nodes[],
  more?: Properties,
): SiteElement {
  const properties = className ? { className: [className], ...more } : { ...more };
  return {
    type: 'emphasis',
    element: { tagName, properties },
    children: children as SiteElement['children'],
  };
}

export function verbatim(display: 'block' | 'inline', fragment: Fragment): SiteElement {
  const tagName = display === 'block' ? 'div' : 'span';
  return { type: 'emphasis', element: { tagName, properties: {}, verbatim: fragment }, children: [] };
}

export function words(value: string): Text {
  return { type: 'text', value };
}

/** A copy of `node` with other children. The model's tree is shared, and is never changed. */
export function withChildren<Node extends Nodes>(node: Node, children: Nodes[]): Node {
  return { ...node, children };
}
