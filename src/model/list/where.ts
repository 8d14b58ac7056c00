import { compileExpression } from 'filtrex';
import { compareVersions } from '../version-number.ts';
import { didYouMean, nearest } from '../../base/nearest.ts';
import { messageOf, UserError } from '../../base/user-error.ts';

export type Fields = ReadonlyMap<string, string | string[] | undefined>;

const EXAMPLE = `Write it like: status == "draft" and "6" in requires.`;
const WORDS = ['and', 'or', 'not', 'in', 'if', 'then', 'else', 'empty'];
const TOKEN = /"(?:\\.|[^"\\])*"|'([^']*)'|(\d+(?:[.-]\d+)*)|([a-z_$][\w$.]*)|&&|\|\||[[\]]/gi;
// As other languages write them.
const SYNONYMS: Record<string, string> = { '&&': ' and ', '||': ' or ', '[': '(', ']': ')' };
const NUMBERS = /^\d+(\.\d+)*(-[a-z].*)?$/i;

function order(a: unknown, b: unknown): number {
  if (typeof a !== 'string' || typeof b !== 'string')
    throw new Error('a list is searched with "in", as in "6" in requires');
  if (NUMBERS.test(a) && NUMBERS.test(b)) return compareVersions(a, b);
  // What is absent is neither above nor below anything.
  if (a === '' || b === '') return a === b ? 0 : NaN;
  return a < b ? -1 : Number(a > b);
}

const OPERATORS = {
  '==': (a, b) => order(a, b) === 0,
  '!=': (a, b) => order(a, b) !== 0,
  '<': (a, b) => order(a, b) < 0,
  '<=': (a, b) => order(a, b) <= 0,
  '>': (a, b) => order(a, b) > 0,
  '>=': (a, b) => order(a, b) >= 0,
} satisfies Record<string, (a: unknown, b: unknown) => boolean>;

/** Every value is text, and an absent one is empty. Numbers and versions compare by their parts. */
export function compileFilter(expression: string, names: string[]): (fields: Fields) => boolean {
  const refuse = (cause: string): never => {
    throw new UserError(`--where ${JSON.stringify(expression)}: ${cause}`);
  };
  // Fields are looked at before anything runs, since "and" and "or" would skip a wrong one.
  const source = expression.replace(TOKEN, (token, quoted?: string, number?: string, bare?: string) => {
    if (number) return `"${number}"`;
    // Single quotes are for a field with a space or hyphen in its name; anything else in them is text.
    if (quoted !== undefined)
      return /[^\w]/.test(quoted) && names.includes(quoted) ? token : JSON.stringify(quoted);
    if (bare === undefined) return SYNONYMS[token] ?? token;
    if (names.includes(bare) || WORDS.includes(bare)) return token;
    const guess = didYouMean(nearest(bare, [...names, ...WORDS]));
    return refuse(
      `there is no field "${bare}".${guess || ` Text goes in double quotes. The fields are ${names.join(', ')}.`}`,
    );
  });
  let evaluate: (fields: Fields) => unknown;
  try {
    evaluate = compileExpression(source, {
      operators: OPERATORS,
      customProp: (name, _, fields: Fields) => fields.get(name) ?? '',
    });
  } catch {
    refuse(`this is not a whole expression. ${EXAMPLE}`);
  }
  return (fields) => {
    const result = evaluate(fields);
    if (result instanceof Error) refuse(`${messageOf(result).replace(/\.$/, '')}.`);
    return typeof result === 'boolean' ? result : refuse(`this is neither true nor false. ${EXAMPLE}`);
  };
}
