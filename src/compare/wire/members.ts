import { membersOf, type Body, type EnumValue, type Field } from '../../protobuf/statements.ts';
import { Pairing } from '../pairing.ts';
import { code, type SchemaChange } from './change.ts';
import type { Declaration } from './definitions.ts';
import type { Sides } from './field-types.ts';
import { declared, fieldDifferences, optionDifferences, type Difference } from './fields.ts';
import { Reserved } from './reserved.ts';

type Member = Field | EnumValue;

function numbered(body: Body | Declaration): Member[] {
  return 'fields' in body ? body.fields : membersOf(body, 'field', 'value');
}

function spelled(member: Member): string {
  const type = member.kind === 'field' ? `${declared(member)} ` : '';
  return code(`${type}${member.name} = ${member.number}`);
}

/** A name that moves to another number is renumbered, unless the old number stays as "old_name" or the like. */
function pairMembers(olds: Member[], news: Member[]): Pairing<Member> {
  const pairing = new Pairing(olds, news).byKey(({ name, number }) => `${name} ${number}`);
  const holders = new Map(pairing.added.map((member) => [member.number, member]));
  const names = new Set(olds.map((member) => member.name));
  for (const old of pairing.removed) {
    const holder = holders.get(old.number);
    const retired =
      holder && !names.has(holder.name) && /old|legacy|deprecated|obsolete|unused|v\d/i.test(holder.name);
    if (retired && holder.name.includes(old.name)) pairing.pair(old, holder);
  }
  return pairing.byKey(({ name }) => name).byKey(({ number }) => number);
}

/** The fields of a message or the values of an enum. `stillWritten` finds a name in text that did not parse. */
export function compareMembers(
  sides: Sides,
  [before, after]: [Body | Declaration, Body | Declaration],
  owner: string,
  stillWritten: (name: string) => boolean,
): SchemaChange[] {
  const [olds, news] = [numbered(before), numbered(after)];
  const pairing = pairMembers(olds, news);
  const [wasReserved, reserved] = [new Reserved(before), new Reserved(after)];
  const [oldNumbers, newNumbers] = [olds, news].map((all) => new Set(all.map((member) => member.number)));
  const changes: SchemaChange[] = [];
  const add = (
    kind: SchemaChange['kind'],
    old: Member | undefined,
    now: Member | undefined,
    text: string,
    breaking: boolean,
  ): void => {
    const { kind: of, name } = (now ?? old) as Member;
    const places = { before: old?.range, after: now?.range ?? after.nameRange };
    changes.push({ kind, of, owner, subject: `${owner}.${name}`, breaking, description: text, ...places });
  };
  const isRequired = (member: Member): boolean => member.kind === 'field' && member.label === 'required';

  const [oldOneofs, newOneofs] = [before, after].map(
    (body) => new Set(membersOf(body, 'oneof').map(({ name }) => name)),
  );
  const heirs = new Map<string, string>();
  const sameOneof = (from: string, to: string): boolean => {
    if (newOneofs?.has(from) || oldOneofs?.has(to)) return false;
    if (!heirs.has(`from ${from}`) && !heirs.has(`to ${to}`))
      heirs.set(`from ${from}`, to).set(`to ${to}`, from);
    return heirs.get(`from ${from}`) === to;
  };
  const scope = (body: Body | Declaration): Declaration | undefined => ('path' in body ? body : undefined);

  for (const now of news) {
    const old = pairing.pairs.get(now);
    if (!old) {
      const reuses = wasReserved.covers(now.number);
      const text = `${code(owner)} gained ${spelled(now)}${reuses ? ', on a number that was reserved' : ''}.`;
      add('added', old, now, text, reuses || isRequired(now));
      continue;
    }
    const differences: Difference[] =
      old.kind === 'field' && now.kind === 'field'
        ? fieldDifferences(sides, [old, scope(before)], [now, scope(after)], sameOneof)
        : optionDifferences(old.options, now.options);
    if (old.number !== now.number) {
      const safe =
        reserved.covers(old.number) && !oldNumbers?.has(now.number) && !wasReserved.covers(now.number);
      differences.unshift({
        says: `moved from number ${old.number} to ${now.number}`,
        breaking: !safe || isRequired(now),
      });
    }
    const onlyRenamed = differences.length === 0;
    if (old.name !== now.name)
      differences.unshift({ says: `was renamed to ${code(now.name)}`, breaking: false });
    if (differences.length === 0) continue;
    const text = `${code(`${owner}.${old.name}`)} ${differences.map(({ says }) => says).join(', and ')}.`;
    add(
      onlyRenamed ? 'renamed' : 'changed',
      old,
      now,
      text,
      differences.some(({ breaking }) => breaking),
    );
  }
  for (const old of pairing.removed) {
    if (after.incomplete && stillWritten(old.name)) continue;
    const alias = old.kind === 'value' && pairing.pairs.size > 0 && newNumbers?.has(old.number);
    const kept = reserved.covers(old.number);
    const fate = alias ? '' : kept ? ', and reserves its number' : ', and its number is not reserved';
    add(
      'removed',
      old,
      undefined,
      `${code(owner)} lost ${spelled(old)}${fate}.`,
      isRequired(old) || !(alias || kept),
    );
  }

  const whole = (kind: SchemaChange['kind'], items: string[], says: string, breaking: boolean): void => {
    if (items.length === 0) return;
    const description = `${code(owner)} ${says} ${code(items.join(', '))}.`;
    changes.push({
      kind,
      of: 'reserved',
      owner,
      subject: owner,
      breaking,
      description,
      before: before.nameRange,
      after: after.nameRange,
    });
  };
  const told = (members: Member[]): Set<string | number> =>
    new Set(members.flatMap(({ name, number }) => [name, number]));
  const [wasOpen, open] = [new Reserved(before, 'extensions'), new Reserved(after, 'extensions')];
  whole('added', reserved.beyond(wasReserved, told(olds)), 'now reserves', false);
  whole('added', open.beyond(wasOpen), 'now takes extensions', false);
  if (after.incomplete) return changes;
  const reused = new Set(pairing.added.map((member) => member.number));
  whole('removed', wasReserved.beyond(reserved, reused), 'no longer reserves', true);
  whole('removed', wasOpen.beyond(open), 'no longer takes extensions', false);
  return changes;
}
