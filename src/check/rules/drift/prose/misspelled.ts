import type { Scope } from '../../../../model/protobuf/scopes.ts';
import { differsInMiddle, isConstant, isSlipFor, keyOf, wordsOf } from '../names.ts';
import type { Mention } from './mentions.ts';
import type { Miss } from './miss.ts';
import { vocabularyOf, type Declaration } from './vocabulary.ts';

/** An unknown name that is a declared one in another letter case, with another ending, or with a typo. */
export function misspelled(mention: Mention, scope: Scope): Miss | undefined {
  const { name, before, after } = mention;
  const { declared, index, otherwise } = vocabularyOf(scope);
  if (declared.has(name) || otherwise.has(name) || name.includes('.')) return undefined;
  const nearby = index.around(name).flatMap((each) => declared.get(each)?.slice(0, 1) ?? []);
  const variant = nearby.find((each) => isVariant(mention, each));
  // JSON spells the fields in camel case.
  if (variant && /\bJSON\b/i.test(before + after)) return undefined;
  const at = variant ?? nearby.find((each) => isSlip(name, each, scope));
  if (!at) return undefined;
  const { statement, within } = at;
  const noun = statement.kind === 'value' ? 'enum value' : statement.kind;
  const owner = within && statement.kind === 'field' ? ` of ${within.path}` : '';
  const message = `The schema has no \`${name}\`. Did you mean the ${noun} \`${statement.name}\`${owner}?`;
  return { message, suggestion: statement.name, at };
}

function isVariant({ name, after }: Mention, { statement }: Declaration): boolean {
  if (keyOf(name) !== keyOf(statement.name)) return false;
  const isMember = statement.kind === 'field' || statement.kind === 'oneof';
  // `Hash` may be anything, and `MAX_SIZE` a constant beside the field max_size.
  if (
    isConstant(name)
      ? statement.kind !== 'value'
      : wordsOf(name).length === 1 && wordsOf(statement.name).length === 1
  )
    return isMember && /^ field\b/.test(after);
  return isMember || statement.kind === 'value' || /^[A-Z][a-zA-Z\d]+$/.test(name);
}

function isSlip(name: string, { statement, scope: home }: Declaration, scope: Scope): boolean {
  if (styleOf(name) !== styleOf(statement.name)) return false;
  if (statement.kind === 'value' && differsInMiddle(name, statement.name)) return true;
  if (!isSlipFor(name, statement.name)) return false;
  // A single word is too near too many of another spec's names.
  if (home !== scope && wordsOf(name).length === 1) return false;
  const [written, actual] = [keyOf(name), keyOf(statement.name)];
  const isPlural = (one: string, many: string): boolean =>
    [`${one}s`, `${one}es`, one.replace(/y$/, 'ies')].includes(many);
  // `topic` is one of the repeated `topics`, and `Pings` are several of the message `Ping`.
  if (statement.kind === 'field')
    return !((statement.label === 'repeated' || statement.key) && isPlural(written, actual));
  return statement.kind === 'value' || !(isPlural(actual, written) || isPlural(written, actual));
}

function styleOf(name: string): string {
  return isConstant(name) ? 'constant' : /^[A-Z][^_]*$/.test(name) ? 'type' : 'field';
}
