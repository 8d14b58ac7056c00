import type { Blockquote, Nodes } from 'mdast';
import { element, withChildren, words } from './elements.ts';

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

/** A quote whose first line is "[!NOTE]" or the like, and that has a text, as an alert; any other as it is. */
export function asAlert(quote: Blockquote, source: string): Nodes {
  const [lead, ...blocks] = quote.children;
  const [first, ...inline] = lead?.type === 'paragraph' ? lead.children : [];
  const [marker, written] = (first?.type === 'text' && MARKER.exec(first.value)) || [];
  if (!lead || first?.type !== 'text' || !marker || !written) return quote;
  const isEscaped = source.startsWith('\\[!', lead.position?.start.offset);
  const endsLine = marker.endsWith('\n') || inline.length === 0 || inline[0]?.type === 'break';
  if (isEscaped || !endsLine || (first.value === marker && inline.length + blocks.length === 0)) return quote;
  const kind = written.toLowerCase();
  const rest = [
    words(first.value.slice(marker.length)),
    ...inline.slice(Number(inline[0]?.type === 'break')),
  ];
  const opening = first.value === marker && inline.length === 0 ? [] : [withChildren(lead, rest)];
  const title = element('p', 'alert-title', [words(kind.charAt(0).toUpperCase() + kind.slice(1))]);
  return element('div', `alert ${kind}`, [title, ...opening, ...blocks], { role: 'note' });
}
