import type * as HtmlParser from 'htmlparser2';
import type { Html } from 'mdast';
import { loadNow } from '../base/load-now.ts';
import { align } from './align.ts';
import { rangeOf, type Range } from '../base/range.ts';

export interface HtmlAttribute {
  value: string;
  range: Range;
}

export interface HtmlTag {
  /** In lower case. */
  name: string;
  closing: boolean;
  attributes: Map<string, HtmlAttribute>;
  range: Range;
}

/** A run of text between tags; each entity is a run of its own. */
interface HtmlText {
  value: string;
  code: boolean;
  range: Range;
}

export interface HtmlPiece {
  node: Html;
  tags: HtmlTag[];
  texts: HtmlText[];
  comments: { text: string; range: Range }[];
}

/** Elements whose content is not prose. */
export const CODE_ELEMENTS = new Set('code kbd math pre samp script style svg tt var'.split(' '));

/** The tags, text and comments in one piece of raw HTML, placed in the file. */
export function readHtml(node: Html, text: string): HtmlPiece {
  const { value } = node;
  const offsetOf = align(value, text, rangeOf(node).start, rangeOf(node).end);
  const span = (from: number, to: number): Range => ({
    start: offsetOf(from),
    end: offsetOf(Math.min(to, value.length)),
  });
  const piece: HtmlPiece = { node, tags: [], texts: [], comments: [] };
  let attribute: HtmlAttribute = { value: '', range: span(0, 0) };
  let codeDepth = 0;

  const addTag = (from: number, to: number, closing: boolean): void => {
    const name = value.slice(from, to).toLowerCase();
    piece.tags.push({ name, closing, attributes: new Map(), range: span(from - (closing ? 2 : 1), to + 1) });
    if (CODE_ELEMENTS.has(name)) codeDepth = Math.max(0, codeDepth + (closing ? -1 : 1));
  };
  const endTag = (at: number): void => {
    const tag = piece.tags.at(-1);
    if (tag) tag.range.end = span(at, at + 1).end;
  };
  const addText = (shown: string, from: number, to: number): unknown =>
    piece.texts.push({ value: shown, code: codeDepth > 0, range: span(from, to) });
  const ignore = (): void => {};

  const { Tokenizer } = loadNow<typeof HtmlParser>('htmlparser2');
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname: (from, to) => addTag(from, to, false),
      onclosetag: (from, to) => addTag(from, to, true),
      onopentagend: endTag,
      onselfclosingtag: endTag,
      onattribname(from, to) {
        attribute = { value: '', range: span(from, to) };
        piece.tags.at(-1)?.attributes.set(value.slice(from, to).toLowerCase(), attribute);
      },
      onattribdata(from, to) {
        attribute.range = {
          start: attribute.value ? attribute.range.start : offsetOf(from),
          end: offsetOf(to),
        };
        attribute.value += value.slice(from, to);
      },
      onattribentity: (code) => (attribute.value += String.fromCodePoint(code)),
      ontext: (from, to) => addText(value.slice(from, to), from, to),
      ontextentity: (code, to) => addText(String.fromCodePoint(code), value.lastIndexOf('&', to - 1), to),
      oncomment: (from, to, tail) =>
        piece.comments.push({
          text: value.slice(from, to - tail),
          range: span(Math.max(0, from - 4), to + 1),
        }),
      onattribend: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
    },
  );
  tokenizer.write(value);
  tokenizer.end();
  return piece;
}
