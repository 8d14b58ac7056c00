import { typeTextOf, type Field, type Option } from '../../protobuf/statements.ts';
import { code } from './change.ts';
import type { Declaration } from './definitions.ts';
import { judgeType, type Sides } from './field-types.ts';

/** One way in which a member differs, worded to follow its name. */
export interface Difference {
  says: string;
  breaking: boolean;
}

const shapeOf = ({ key, label }: Field): string =>
  key ? 'map' : label === 'repeated' || label === 'required' ? label : 'single';

export function declared(field: Field): string {
  const label = field.label === 'optional' || field.label === 'required' ? `${field.label} ` : '';
  return label + typeTextOf(field);
}

/** All but the name and the number. `sameOneof` tells whether an old oneof lives on under a new name. */
export function fieldDifferences(
  sides: Sides,
  [old, oldOwner]: [Field, Declaration | undefined],
  [now, newOwner]: [Field, Declaration | undefined],
  sameOneof: (before: string, after: string) => boolean,
): Difference[] {
  const differences: Difference[] = [];
  const verdicts = [judgeType(sides, [old.type.text, oldOwner], [now.type.text, newOwner])];
  if (old.key && now.key) verdicts.push(judgeType(sides, [old.key.text, oldOwner], [now.key.text, newOwner]));
  const reshaped = shapeOf(old) !== shapeOf(now) || !old.group !== !now.group;
  if (reshaped || old.label !== now.label || verdicts.some((verdict) => verdict !== 'same')) {
    const [from, to] = [declared(old), declared(now)];
    differences.push({
      says: from === to ? `now means another ${code(to)}` : `changed from ${code(from)} to ${code(to)}`,
      breaking: reshaped || verdicts.includes('breaking'),
    });
  }
  if (old.oneof !== now.oneof) {
    const renamed = old.oneof && now.oneof && sameOneof(old.oneof, now.oneof);
    const moves = [
      old.oneof && `out of oneof ${code(old.oneof)}`,
      now.oneof && `into oneof ${code(now.oneof)}`,
    ];
    differences.push({
      says: renamed
        ? `has its oneof renamed to ${code(now.oneof ?? '')}`
        : `moved ${moves.filter(Boolean).join(' ')}`,
      breaking: !renamed,
    });
  }
  return [...differences, ...optionDifferences(old.options, now.options)];
}

const ON_THE_WIRE = new Set([
  'default',
  'idempotency_level',
  'features.message_encoding',
  'message_set_wire_format',
]);

export function optionDifferences(before: Option[], after: Option[]): Difference[] {
  const read = (options: Option[]): Map<string, string> =>
    new Map(options.map(({ name, value }) => [name, value.string ?? value.text.replace(/\s+/g, '')]));
  const [olds, news] = [read(before), read(after)];
  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((name) => {
    const [old, now] = [olds.get(name), news.get(name)];
    if (old === now) return [];
    // Spelling out the default that a field has anyway changes nothing.
    const implied = [old, now].every((value) => /^(0|false|)$/.test(value ?? ''));
    const says = now === undefined ? `lost the option ${code(name)}` : `now has ${code(`${name} = ${now}`)}`;
    return [{ says, breaking: ON_THE_WIRE.has(name) && !implied }];
  });
}
