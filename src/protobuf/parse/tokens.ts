import type { Word } from '../statements.ts';

export interface Token extends Word {
  kind: 'word' | 'number' | 'string' | 'elision' | 'open-comment' | 'sign' | 'end';
  /** Its place in the block's own text. */
  index: number;
  line: number;
  /** How far its line is indented. */
  indent: number;
  comments: string[];
  trailing?: string;
}

// A number runs on through letters, so that "1a" is one bad number and not two good tokens.
const TOKEN =
  /(?<space>[ \t\r\f\v]+)|(?<comment>\/\/.*)|(?<word>[A-Za-z_]\w*)|(?<elision>\.{3,}|…)|(?<number>\.?\d[\w.]*(?:(?<=[eE])[+-]\d+)?)|#.*|[^]/uy;

/** Never fails: what protobuf has no token for comes out as a sign, for the parser to refuse. */
export function tokenize(source: string, offsetOf: (index: number) => number): Token[] {
  const tokens: Token[] = [];
  let [index, line, lineStart, indent] = [0, 0, 0, 0];
  let comments: string[] = [];
  const add = (kind: Token['kind'], text: string): void => {
    const range = { start: offsetOf(index), end: offsetOf(index + text.length - 1) + 1 };
    tokens.push({ kind, text, range, index, line, indent, comments });
    comments = [];
  };
  while (index < source.length) {
    const [kind, text] = scan(source, index);
    const last = tokens.at(-1);
    if (kind === 'space') indent = index === lineStart ? text.length : indent;
    else if (text === '\n') [line, lineStart, indent] = [line + 1, index + 1, 0];
    else if (kind !== 'comment') add(kind, text);
    else if (last?.line === line && !last.trailing && !text.includes('\n')) last.trailing = text.trimEnd();
    else comments.push(text.trimEnd());
    if (kind === 'comment' && text.includes('\n')) line++;
    index += text.length;
  }
  const range = tokens.at(-1)?.range ?? { start: offsetOf(0), end: offsetOf(0) };
  return [...tokens, { kind: 'end', text: '', range, index, line: line + 1, indent: 0, comments }];
}

function scan(source: string, index: number): [Token['kind'] | 'space' | 'comment', string] {
  const first = source[index];
  if (source.startsWith('/*', index)) {
    const end = source.indexOf('*/', index + 2);
    return end < 0 ? ['open-comment', source.slice(index)] : ['comment', source.slice(index, end + 2)];
  }
  if (first === '"' || first === "'") {
    let at = index + 1;
    while (at < source.length && source[at] !== first && source[at] !== '\n')
      at += source[at] === '\\' && source[at + 1] !== '\n' ? 2 : 1;
    return source[at] === first ? ['string', source.slice(index, at + 1)] : ['sign', source.slice(index, at)];
  }
  TOKEN.lastIndex = index;
  const { 0: text, groups = {} } = TOKEN.exec(source) as RegExpExecArray;
  const kinds = ['space', 'comment', 'word', 'elision', 'number'] as const;
  return [kinds.find((kind) => groups[kind]) ?? 'sign', text];
}
