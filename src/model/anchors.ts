import type { Published } from './page.ts';
import { schemaOf } from '../protobuf/schema.ts';
import { requirementsOf } from './requirements.ts';

const indexes = new WeakMap<string[], Map<string, string>>();

/** Each anchor under its own spelling, and under its lower case where that is free. */
function indexOf(anchors: string[]): Map<string, string> {
  const index =
    indexes.get(anchors) ??
    new Map([
      ...anchors.map((each) => [each.normalize().toLowerCase(), each] as const),
      ...anchors.map((each) => [each.normalize(), each] as const),
    ]);
  indexes.set(anchors, index);
  return index;
}

/**
 * The anchor in `text` that `written` names, in its true spelling: GitHub forgives another letter case
 * and its own "user-content-" prefix, and other hosts do not. Empty for the top of the page.
 */
export function findAnchor(text: Published, written: string): string | undefined {
  const index = indexOf(text.outline.anchors);
  const wanted = written.normalize();
  const declared = index.get(wanted) ?? index.get(wanted.toLowerCase().replace(/^user-content-/, ''));
  if (declared !== undefined) return declared;
  if (/^(top)?$/i.test(wanted)) return '';
  return madeAnchors(text, wanted).find((anchor) => anchor === wanted);
}

/** The anchors of the wanted kind that the site adds to a page. Only these need its text parsed. */
function madeAnchors(text: Published, wanted: string): string[] {
  const { protobuf } = text.outline;
  if (wanted.startsWith('req-')) return requirementsOf(text.document).map(({ id }) => id);
  return wanted.startsWith('proto-') && protobuf ? [...schemaOf(text.document).anchors.values()] : [];
}
