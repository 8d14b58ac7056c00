import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { UserError } from '../base/user-error.ts';

/** Reads JSON as editors write it, comments and trailing commas included. A mistake is named with its line. */
export function parseJson(name: string, text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return value;
  const line = text.slice(0, error.offset).split('\n').length;
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new UserError(`${name}:${line}: this is not valid JSON (${cause}).`);
}
