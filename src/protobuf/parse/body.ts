import type { Body, Statement } from '../statements.ts';
import { ABANDON, type Cursor } from './cursor.ts';
import type { Token } from './tokens.ts';

const MAX_DEPTH = 31;

/** Reads one statement. After a mistake it gives nothing, and moves on to where the next one seems to start. */
export function readOrSkip(cursor: Cursor, read: () => Statement): Statement | undefined {
  const [start, first] = [cursor.at, cursor.peek()];
  try {
    return read();
  } catch (error) {
    if (error !== ABANDON) throw error;
    // A statement that breaks off at the end of its line is at fault itself, and not the line after it.
    const fault = cursor.faults.at(-1);
    const ranOn = cursor.at > start && cursor.peek().line > cursor.peek(-1).line;
    if (ranOn && fault?.range === cursor.peek().range) fault.range = cursor.peek(-1).range;
    const line = cursor.at > start ? cursor.peek(-1).line : first.line;
    cursor.at = start;
    skip(cursor, line);
    return undefined;
  }
}

function skip(cursor: Cursor, lastLine: number): void {
  for (let open = 0; ;) {
    const [last, token] = [cursor.peek(-1), cursor.next()];
    const after = cursor.peek();
    if (token.kind === 'word' && (/^(message|enum)$/.test(last.text) || after.text === '{'))
      cursor.skippedNames.push(token.text);
    open += Number(token.text === '{') - Number(token.text === '}');
    if (after.kind === 'end') return;
    if (open > 0) continue;
    if (token.text === ';' || token.text === '}' || after.text === '}') return;
    if (after.line > lastLine && after.text !== '{') return;
  }
}

/** Reads from "{" to "}" into `body`. `first` is the token that starts its header. */
export function readBody<Read extends Body>(
  cursor: Cursor,
  first: Token,
  body: Read,
  readMember: () => Statement,
): Read {
  const nested = Number('fields' in body);
  if (cursor.depth + nested > MAX_DEPTH)
    cursor.fail(body.nameRange, `Messages can be nested only ${MAX_DEPTH} deep.`);
  openBody(cursor, first, body);
  const { trailing } = cursor.peek(-1);
  cursor.depth += nested;
  while (!endsBody(cursor, first, body)) {
    if (cursor.take(';')) continue;
    const member = readOrSkip(cursor, readMember);
    if (member) body.members.push(member);
    else body.incomplete = true;
  }
  cursor.depth -= nested;
  return Object.assign(body, { range: cursor.since(first), trailing });
}

function openBody(cursor: Cursor, first: Token, { name, nameRange }: Body): void {
  if (cursor.take('{')) return;
  const onLine = (ahead: number): boolean => cursor.peek(ahead).line === first.line;
  let ahead = 0;
  while (ahead < 8 && onLine(ahead) && !/^[{};]$/.test(cursor.peek(ahead).text)) ahead++;
  if (cursor.peek(ahead).text === '{') {
    cursor.note(cursor.peek().range, `Expected "{" after ${name}, but found "${cursor.peek().text}".`);
    cursor.at += ahead + 1;
  } else if (!onLine(0) && cursor.missingBraces < 0) {
    cursor.note(nameRange, `A "{" is missing after ${name}.`);
    cursor.missingBraces++;
  } else cursor.expected(`"{" after ${name}`);
}

/** Where a block lacks a closing brace, indentation says which definition lacks it. */
function endsBody(cursor: Cursor, first: Token, body: Body): boolean {
  const token = cursor.peek();
  const doubtful = cursor.missingBraces > 0 && token.line > cursor.peek(-1).line;
  const sibling = /^(message|enum|service)$/.test(token.text) && cursor.peek(2).text === '{';
  const left = doubtful && (sibling ? token.indent <= first.indent : token.indent < first.indent);
  if (!left && token.kind !== 'end') return cursor.take('}');
  cursor.missingBraces--;
  const swallowed = cursor.peek(-1).kind === 'open-comment';
  if (!swallowed) cursor.note(body.nameRange, `${body.name} is never closed: a "}" is missing.`);
  return true;
}
