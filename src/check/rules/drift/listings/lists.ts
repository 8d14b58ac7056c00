import type { List, Nodes, Paragraph, PhrasingContent, Text } from 'mdast';
import { rangeOf, type Range } from '../../../../base/range.ts';
import { nodesOf, textOf } from '../../../../markdown/tree.ts';
import type { Entry, Listing } from './listing.ts';

const DEFINES =
  /^\s*([:(–—]|-\s|[,.;]?\s*$|(is|are|contains|holds|carries|identifies|indicates|specifies|gives|names)\b)/;
const DECLARATION = /^((?:\w+ )?[\w.]+|map ?<[^<>]*>) (\w+) ?= ?(\d+);?$/;

/** A list whose items each start with a name. */
export function readList(list: List, before: Nodes[]): Listing | undefined {
  const entries = list.children.flatMap(({ children: [first] }) =>
    first?.type === 'paragraph' ? readEntries(first.children, 0) : [],
  );
  if (entries.length * 2 < list.children.length) return undefined;
  const elided = /^(\.\.\.|…|etc\.?)$/.test(textOf(list.children.at(-1) ?? list).slice(0, 9));
  return listingOf(entries, rangeOf(list), before, elided);
}

/** The lines of a paragraph that have the form "`name`: meaning", if its first line has it. */
export function readLines({ children }: Paragraph): Entry[] {
  const defines = (at: number): boolean =>
    children[at]?.type === 'inlineCode' && /^\s*(\([^()]*\)\s*)?(:|[-–—]\s)/.test(textAfter(children, at));
  if (!defines(0)) return [];
  return children.flatMap((_, at) => {
    const last = children[at - 1];
    const startsLine = !last || last.type === 'break' || (last.type === 'text' && last.value.endsWith('\n'));
    return startsLine && defines(at) ? readEntries(children, at) : [];
  });
}

export function listingOf(
  entries: Entry[],
  range: Range,
  before: Nodes[],
  elided = false,
): Listing | undefined {
  const [first] = entries;
  const formal = entries.filter(({ number }) => number).length * 2 > entries.length;
  const kind = { form: 'list', ofFields: true, labelled: false } as const;
  return first && { ...kind, head: first.name.range, range, entries, before, formal, elided };
}

function textAfter(nodes: PhrasingContent[], at: number): string {
  return nodes
    .slice(at + 1, at + 9)
    .map(textOf)
    .join('')
    .slice(0, 200);
}

/** The entry that starts at `nodes[at]`; more than one for "`x` and `y`: the position". */
function readEntries(nodes: PhrasingContent[], at: number): Entry[] {
  const node = nodes[at];
  if (!node) return [];
  if (node.type === 'text') return readPlainEntry(node, nodes, at);
  const written = textOf(node).trim();
  const code = nodesOf(node, 'inlineCode').length === 1;
  if (!code && node.type !== 'strong' && node.type !== 'emphasis') return [];
  const range = rangeOf(node);
  const declared = DECLARATION.exec(written.slice(0, 200));
  if (declared) {
    const [, type = '', name = '', number] = declared;
    return [
      {
        name: { text: name, range, code },
        type: { text: type, range, code },
        number: { value: Number(number), range },
      },
    ];
  }
  const name = { text: written.replace(/:$/, ''), range, code };
  if (!/^[\w./-]+$/.test(name.text)) return [];
  const rest = (written.endsWith(':') ? ':' : '') + textAfter(nodes, at);
  // In bold, "Note:" has the form of an entry too.
  const passing = !DEFINES.test(rest) || (!code && !/^[a-z]/.test(written));
  const entries: Entry[] = [{ name, passing, ...readDetails(rest, range) }];
  for (let next = at + 2; nodes[next]?.type === 'inlineCode'; next += 2) {
    const [joint, other] = [nodes[next - 1], nodes[next]] as [Nodes, Nodes];
    if (!/^(,? (and|or) |, ?| ?\/ ?)$/.test(textOf(joint))) break;
    entries.push({ name: { text: textOf(other), range: rangeOf(other), code: true }, passing: true });
  }
  return entries;
}

/** With no markup, only a name in lower case with a colon, dash or bracket after it is an entry. */
function readPlainEntry(node: Text, nodes: PhrasingContent[], at: number): Entry[] {
  const text = /^[a-z]\w{0,99}(?=:| [-–—(])/.exec(node.value)?.[0];
  if (!text) return [];
  const { start } = rangeOf(node);
  const range = { start, end: start + text.length };
  const rest = node.value.slice(text.length, 200) + textAfter(nodes, at);
  return [{ name: { text, range, code: false }, ...readDetails(rest, range) }];
}

/** A number and a type in brackets after the name, or a type alone after its colon. */
function readDetails(rest: string, range: Range): Pick<Entry, 'number' | 'type'> {
  const details: Pick<Entry, 'number' | 'type'> = {};
  const bracketed = /^:?\s*\(([^()]*)\)/.exec(rest)?.[1];
  const alone = /^\s*[:–—-]\s*((?:repeated )?[\w.[\]]*[\w\]])(?:\s*$|\s[-–—]\s|[,.:;]\s|\.$)/.exec(rest)?.[1];
  // "`tags`: Text." is a description, however short.
  const typed = alone && /\D/.test(alone) && !/^\W*[A-Z][a-z]+\.$/.test(rest);
  for (const part of bracketed?.split(/[,;](?![^<]*>)/) ?? (typed ? [alone] : [])) {
    const text = part.trim();
    const number = /^(?:(?:field|tag|number|no\.|#|=) ?)?(\d+)$/i.exec(text)?.[1];
    if (number) details.number = { value: Number(number), range };
    else if (!/^(optional|required|deprecated)$/i.test(text)) details.type ??= { text, range, code: false };
  }
  return details;
}
