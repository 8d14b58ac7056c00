import type { Range } from '../../base/range.ts';
import type { Fault } from '../fault.ts';
import type { Block, Word, Written } from '../statements.ts';
import { tokenize, type Token } from './tokens.ts';

/** Abandons the statement being read. There is one, since a stack trace for each mistake is slow. */
export const ABANDON = new Error('The statement cannot be read.');

/** Reads the tokens of one block, and keeps the faults met on the way. */
export class Cursor {
  readonly block: Block;
  readonly tokens: Token[];
  readonly faults: Fault[] = [];
  /** Names that text which had to be skipped seems to define. */
  readonly skippedNames: string[] = [];
  at = 0;
  /** How many more braces open than close, less those already blamed on a definition. */
  missingBraces = 0;
  depth = 0;

  constructor(block: Block) {
    this.block = block;
    this.tokens = tokenize(block.node.value, block.offsetOf);
    for (const { text } of this.tokens) this.missingBraces += Number(text === '{') - Number(text === '}');
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.at + ahead, this.tokens.length - 1))] as Token;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.at++;
    return token;
  }

  take(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.at++;
    return true;
  }

  expect(text: string, where: string): void {
    if (!this.take(text)) this.expected(`"${text}" ${where}`);
  }

  word(what: string): Token {
    return this.peek().kind === 'word' ? this.next() : this.expected(what);
  }

  /** A name with dots in it, or before it. */
  dotted(what: string): Word {
    const first = this.peek();
    let text = (this.take('.') ? '.' : '') + this.word(what).text;
    while (this.take('.')) text += `.${this.word('a name after the dot').text}`;
    return { text, range: this.since(first) };
  }

  /** From `first` to the last token read. */
  since(first: Token): Range {
    return { start: first.range.start, end: Math.max(first.range.end, this.peek(-1).range.end) };
  }

  written(first: Token): Written {
    return { range: this.since(first), comments: first.comments, trailing: this.peek(-1).trailing };
  }

  /** Ends a statement. One that only lacks its semicolon is kept. */
  finish(first: Token): Written {
    const [last, token] = [this.peek(-1), this.peek()];
    if (this.take(';')) return this.written(first);
    if (token.text === ',') this.note(this.next().range, 'A statement ends in ";", not in a comma.', ';');
    else if (token.line > last.line || token.text === '}') this.note(last.range, 'A ";" is missing here.');
    else this.expected('";"');
    return this.written(first);
  }

  note(range: Range, message: string, suggestion?: string): void {
    this.faults.push({ kind: 'syntax', range, message, suggestion });
  }

  fail(range: Range, message: string, suggestion?: string): never {
    this.note(range, message, suggestion);
    throw ABANDON;
  }

  expected(what: string): never {
    const [last, token] = [this.peek(-1), this.peek()];
    if (token.kind === 'elision') throw ABANDON;
    if (token.kind === 'open-comment') {
      const { start } = token.range;
      this.fail({ start, end: start + 2 }, 'This comment is never closed with "*/".');
    }
    if (token.kind === 'sign' && /^["']/.test(token.text))
      this.fail(token.range, 'This string is not closed on its line.');
    if (token.kind === 'end') this.fail(last.range, `Expected ${what}, but the block ends here.`);
    if (token.text.startsWith('#')) this.fail(token.range, 'A comment starts with "//", not with "#".');
    this.fail(token.range, `Expected ${what}, but found ${describe(token)}.`);
  }
}

function describe({ text }: Token): string {
  if (/^[ -~]/.test(text)) return text.startsWith('"') ? text.slice(0, 60) : `"${text.slice(0, 60)}"`;
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return /[\p{L}\p{P}\p{S}]/u.test(text) ? `"${text}" (U+${code})` : `the invisible character U+${code}`;
}
