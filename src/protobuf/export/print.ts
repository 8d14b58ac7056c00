import type { Scope } from '../scope.ts';
import {
  fullNameOf,
  type Block,
  type Field,
  type Message,
  type Method,
  type Option,
  type Reservation,
  type Service,
  type Statement,
  type Syntax,
} from '../statements.ts';
import type { Layout } from './layout.ts';

/** The file that is being written, and the place that a statement comes from. */
export interface Context {
  layout: Layout;
  omitted: Map<Statement, string>;
  syntax: Syntax;
  package: string;
  scope: Scope;
  block: Block;
  within?: Message | Service;
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

export function printStatement(statement: Statement, context: Context): string[] {
  if (statement.kind === 'option' && !carriesOver(statement, context)) return [];
  const comments = statement.comments.flatMap((each) => each.split('\n')).map((line) => line.trim());
  const [first = '', ...rest] = printCode(statement, context);
  const lines = [statement.trailing ? `${first} ${statement.trailing}` : first, ...rest];
  const reason = context.omitted.get(statement);
  const code = reason ? [`Left out: ${reason}`, ...lines].flatMap((each) => each.split('\n')) : lines;
  return [...comments, ...(reason ? code.map((line) => `// ${line}`) : code)];
}

/** Custom options need files that are not here, and say nothing of the wire. */
function carriesOver({ name }: Option, { syntax }: Context): boolean {
  return !name.includes('(') && (syntax === 'editions' || !name.startsWith('features'));
}

function printCode(statement: Statement, context: Context): string[] {
  switch (statement.kind) {
    case 'message':
    case 'service':
      return printBody(`${statement.kind} ${statement.name}`, statement, { ...context, within: statement });
    case 'enum':
    case 'oneof':
      return printBody(`${statement.kind} ${statement.name}`, statement, context);
    case 'extend':
      return printBody(`extend ${typeName(statement.name, context)}`, statement, context);
    case 'field':
      return printField(statement, context);
    case 'value':
      return [`${statement.name} = ${statement.number}${optionList(statement.options, context)};`];
    case 'method':
      return printMethod(statement, context);
    case 'option':
      return [`option ${statement.name} = ${statement.value.text};`];
    case 'reserved':
    case 'extensions':
      return [printReservation(statement, context)];
    default:
      return [];
  }
}

function printBody(
  header: string,
  body: { members: Statement[]; incomplete?: boolean },
  context: Context,
): string[] {
  const lines = body.members.flatMap((member) => printStatement(member, context));
  if (body.incomplete) lines.unshift('// Left out: part of this could not be read.');
  return lines.length > 0 ? [`${header} {`, ...indent(lines), '}'] : [`${header} {}`];
}

function printField(field: Field, context: Context): string[] {
  const { name, number, key, group } = field;
  const { label, extra } = translate(field, context);
  const start = label ? `${label} ` : '';
  const end = `= ${number}${optionList(field.options, context, extra)}`;
  if (group) return printBody(`${start}group ${group.name} ${end}`, group, { ...context, within: group });
  const type = typeName(field.type.text, context);
  return [`${start}${key ? `map<${key.text}, ${type}>` : type} ${name} ${end};`];
}

/** A file with any proto2 in it is all proto2, where a field has to ask for what it had by default. */
function translate(
  field: Field,
  { syntax, block, scope, within }: Context,
): { label?: string; extra: string[] } {
  const { label, key, oneof, type, options } = field;
  if (syntax === block.syntax || key || oneof) return { label, extra: [] };
  if (syntax !== 'proto2') return { label: label === 'repeated' ? label : undefined, extra: [] };
  const found = scope.resolve(type.text, within ?? block);
  const packable =
    found?.kind === 'scalar'
      ? !/^(string|bytes)$/.test(found.name)
      : found?.kind === 'defined' && found.definition.kind === 'enum';
  const packed = label === 'repeated' && packable && !options.some(({ name }) => name === 'packed');
  return { label: label ?? 'optional', extra: packed ? ['packed = true'] : [] };
}

function optionList(options: Option[], context: Context, extra: string[] = []): string {
  const kept = options.filter((option) => carriesOver(option, context) && !context.omitted.has(option));
  const all = [...kept.map(({ name, value }) => `${name} = ${value.text}`), ...extra];
  return all.length > 0 ? ` [${all.join(', ')}]` : '';
}

function printMethod(method: Method, context: Context): string[] {
  const [request, response] = [method.request, method.response].map(
    ({ text, stream }) => (stream ? 'stream ' : '') + typeName(text, context),
  );
  const header = `rpc ${method.name}(${request}) returns (${response})`;
  return method.members.length > 0 ? printBody(header, method, context) : [`${header};`];
}

function printReservation({ kind, spans, names }: Reservation, { syntax }: Context): string {
  const items = [
    ...spans.map(({ from, to }) => (from === to ? from : `${from} to ${to === Infinity ? 'max' : to}`)),
    ...names.map(({ text }) => (syntax === 'editions' ? text : `"${text}"`)),
  ];
  return `${kind} ${items.join(', ')};`;
}

/** A name that finds the same type in this file as `written` does in its spec. */
function typeName(written: string, { scope, within, block, layout, package: name }: Context): string {
  const found = scope.resolve(written, within ?? block);
  if (found?.kind !== 'defined') return written;
  const { definition } = found;
  const nearby = found.scope === scope && within && definition.parent && !written.includes('.');
  if (nearby && `${fullNameOf(within)}.`.startsWith(fullNameOf(definition).slice(0, -written.length)))
    return written;
  const path = layout.paths.get(definition) ?? written;
  return layout.innerNames.has(path.split('.', 1)[0] ?? '') ? `.${name && `${name}.`}${path}` : path;
}
