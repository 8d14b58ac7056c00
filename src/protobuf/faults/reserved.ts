import { lastAtOrBefore } from '../../base/range.ts';
import type { Fault } from '../fault.ts';
import { MAX_FIELD_NUMBER } from '../scalars.ts';
import type { Schema } from '../schema.ts';
import { membersOf, type Definition, type NumberSpan, type Reservation, type Word } from '../statements.ts';

interface Held extends NumberSpan {
  by: Reservation;
}

export function* reservedFaults({ messages, enums }: Schema): Generator<Fault> {
  for (const definition of [...messages, ...enums]) {
    yield* numberFaults(definition);
    yield* nameFaults(definition);
  }
}

function* numberFaults(definition: Definition): Generator<Fault> {
  const [least, most] = definition.kind === 'enum' ? [-(2 ** 31), 2 ** 31 - 1] : [1, MAX_FIELD_NUMBER];
  const written = membersOf(definition, 'reserved', 'extensions').flatMap((by) =>
    by.spans.map((span): Held => ({ ...span, to: span.to === Infinity ? most : span.to, by })),
  );
  const held: Held[] = [];
  for (const span of written.sort((a, b) => a.from - b.from)) {
    const { from, to, range, by } = span;
    const fault = { kind: by.kind === 'reserved' ? 'reserved' : 'extension', range, subject: by } as const;
    const last = held.at(-1);
    if (by.kind === 'extensions' && definition.block.syntax === 'proto3')
      yield { ...fault, message: 'A proto3 message cannot be extended.' };
    else if (from < least || Math.max(from, to) > most)
      yield { ...fault, message: `The numbers of this ${definition.kind} run from ${least} to ${most}.` };
    else if (from > to) yield { ...fault, message: `This range runs backwards, from ${from} to ${to}.` };
    else if (last && from <= last.to)
      yield {
        ...fault,
        message: `${from} is in two ranges.`,
        related: { label: 'also at', range: last.range },
      };
    else held.push(span);
  }
  for (const subject of definition.kind === 'enum' ? definition.values : definition.fields) {
    const span = held[lastAtOrBefore(held, subject.number, ({ from }) => from)];
    if (!span || subject.number > span.to) continue;
    const use = span.by.kind === 'reserved' ? 'reserved' : 'kept for extensions';
    const message = `${subject.number} is ${use} in ${definition.name}, so ${subject.name} needs another number.`;
    yield {
      kind: 'reserved',
      range: subject.numberRange,
      message,
      related: { label: `${use} at`, range: span.range },
      subject,
    };
  }
}

function* nameFaults(definition: Definition): Generator<Fault> {
  const reserved = new Map<string, Word>();
  const inQuotes = definition.block.syntax !== 'editions';
  for (const subject of membersOf(definition, 'reserved')) {
    for (const name of subject.names) {
      const fault = { kind: 'reserved', range: name.range, subject } as const;
      if (name.quoted !== inQuotes)
        yield { ...fault, message: `A reserved name is written ${inQuotes ? 'in' : 'without'} quotes here.` };
      else if (!/^[a-z_]\w*$/i.test(name.text)) yield { ...fault, message: `"${name.text}" is not a name.` };
      else if (reserved.has(name.text)) yield { ...fault, message: `${name.text} is already reserved.` };
      else reserved.set(name.text, name);
    }
  }
  for (const subject of definition.kind === 'enum' ? definition.values : definition.fields) {
    const range = reserved.get(subject.name)?.range;
    const message = `The name ${subject.name} is reserved in ${definition.name}.`;
    if (range)
      yield {
        kind: 'reserved',
        range: subject.nameRange,
        message,
        related: { label: 'reserved at', range },
        subject,
      };
  }
}
