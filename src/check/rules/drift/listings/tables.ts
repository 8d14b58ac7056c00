import type { Nodes, Table, TableCell } from 'mdast';
import { rangeOf } from '../../../../base/range.ts';
import { nodesOf, oneLine, textOf } from '../../../../markdown/tree.ts';
import { isConstant } from '../names.ts';
import type { Entry, Listing, Term } from './listing.ts';

const FIELD_NUMBER =
  /^(#|(field|proto(buf)?) ?#|((field|proto(buf)?) )?(field|number|num|no|nr|tag|id|index)|tag number)$/;
const VALUE_NUMBER = /^(value|code|(enum|numeric) value)$/;
const NAME =
  /^((field|parameter|property|attribute) name|name|fields?|parameters?|param|property|attribute|key|member)$/;
const TYPE = /^((field|data|value|proto(buf)?) ?)?type$/;
const LABEL = /^(label|repeated|cardinality|rule|modifier|multiplicity)$/;
/** Tables of byte layouts, of several messages, and of another encoding. */
const FOREIGN = /\b(offset|json|bits?)\b|^(message|direction)$/;
const INTEGER = /^(-?\d{1,15}|0x[\da-f]{1,8})$/i;

export function readTable(table: Table, before: Nodes[]): Listing | undefined {
  const [header, ...all] = table.children;
  const elision = (cells: TableCell[]): boolean =>
    cells.slice(0, 2).some((cell) => /^(\.\.\.|…)$/.test(plain(cell)));
  const rows = all.map((row) => row.children).filter((cells) => !elision(cells));
  if (!header || rows.length === 0) return undefined;
  const columns = header.children.map((cell, at) => {
    const mostly = (test: (text: string) => boolean): boolean =>
      rows.filter((cells) => test(plain(cells[at]))).length * 2 >= rows.length;
    return { at, title: plain(cell).toLowerCase().replace(/[.:]$/, ''), mostly };
  });
  const titled = (title: RegExp, numeric: boolean): number | undefined =>
    columns.find((each) => title.test(each.title) && each.mostly((text) => INTEGER.test(text)) === numeric)
      ?.at;

  const constants = columns.slice(0, 2).find(({ mostly }) => mostly(isConstant))?.at;
  const named = titled(/name$/, false);
  const fieldName =
    named !== undefined && NAME.test(columns[named]?.title ?? '') ? named : titled(NAME, false);
  const ofFields = fieldName !== undefined && !columns.some(({ title }) => FOREIGN.test(title));
  const name = ofFields ? fieldName : constants;
  if (name === undefined) return undefined;
  const number = titled(FIELD_NUMBER, true) ?? (name === constants ? titled(VALUE_NUMBER, true) : undefined);
  const type = ofFields ? titled(TYPE, false) : undefined;
  return {
    form: 'table',
    head: rangeOf(header),
    range: rangeOf(table),
    entries: rows.flatMap((cells) => readRow(cells, name, number, type)),
    before,
    ofFields,
    formal: number !== undefined || type !== undefined,
    labelled: columns.some(({ title }) => LABEL.test(title)),
    elided: rows.length < all.length,
  };
}

function plain(cell: TableCell | undefined): string {
  return cell ? oneLine(textOf(cell)) : '';
}

function readRow(cells: TableCell[], nameAt: number, numberAt = -1, typeAt = -1): Entry[] {
  const [nameCell, numberCell, typeCell] = [cells[nameAt], cells[numberAt], cells[typeAt]];
  // A row that is struck through tells of a field that is gone.
  if (!nameCell || nodesOf(nameCell, 'delete').length > 0) return [];
  const number = numberCell && INTEGER.test(plain(numberCell)) ? termOf(numberCell) : undefined;
  const spans = nodesOf(nameCell, 'inlineCode');
  const names = spans.map((span): Term => ({ text: span.value.trim(), range: rangeOf(span), code: true }));
  if (names.length > 1) return names.map((name) => ({ name, passing: true }));
  const whole = termOf(nameCell);
  const name = names[0] ?? { ...whole, text: whole.text.replace(/ ?(\([^()]*\)|[*†?])$/, '') };
  // A row with nothing but one cell is a subheading.
  if (cells.length > 1 && !name.code && cells.filter(plain).length < 2) return [];
  if (!name.text && !number) return [];
  return [
    {
      name,
      number: number && { value: Number(number.text), range: number.range },
      type: typeCell && termOf(typeCell),
    },
  ];
}

function termOf(cell: TableCell): Term {
  const [first = cell, last = first] = [cell.children[0], cell.children.at(-1)];
  const range = { start: rangeOf(first).start, end: rangeOf(last).end };
  return { text: plain(cell), range, code: nodesOf(cell, 'inlineCode').length > 0 };
}
