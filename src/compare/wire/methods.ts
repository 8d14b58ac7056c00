import { membersOf, type Method, type Service } from '../../protobuf/statements.ts';
import { Pairing } from '../pairing.ts';
import { code, type SchemaChange } from './change.ts';
import { judgeType, type Sides } from './field-types.ts';
import { optionDifferences } from './fields.ts';

const spelled = ({ stream, text }: Method['request']): string => code(`${stream ? 'stream ' : ''}${text}`);

/** A call names its method, so here a new name is a removal and an addition. */
export function compareMethods(sides: Sides, before: Service, after: Service): SchemaChange[] {
  const owner = after.path;
  const pairing = new Pairing(before.methods, after.methods).byKey((method) => method.name);
  const about = ({ name }: Method): Pick<SchemaChange, 'of' | 'owner' | 'subject'> => ({
    of: 'method',
    owner,
    subject: `${owner}.${name}`,
  });
  const changed = [...pairing.pairs].flatMap(([now, old]): SchemaChange[] => {
    const differences = optionDifferences(membersOf(old, 'option'), membersOf(now, 'option'));
    for (const end of ['request', 'response'] as const) {
      const verdict = judgeType(sides, [old[end].text, before], [now[end].text, after]);
      const restreamed = old[end].stream !== now[end].stream;
      if (verdict === 'same' && !restreamed) continue;
      const says = `changed its ${end} from ${spelled(old[end])} to ${spelled(now[end])}`;
      differences.push({ says, breaking: restreamed || verdict === 'breaking' });
    }
    if (differences.length === 0) return [];
    const description = `${code(`${owner}.${now.name}`)} ${differences.map(({ says }) => says).join(', and ')}.`;
    const breaking = differences.some((each) => each.breaking);
    return [{ kind: 'changed', ...about(now), breaking, description, before: old.range, after: now.range }];
  });
  const added = pairing.added.map((now): SchemaChange => {
    const description = `${code(owner)} gained the method ${code(now.name)}.`;
    return { kind: 'added', ...about(now), breaking: false, description, after: now.range };
  });
  const removed = (after.incomplete ? [] : pairing.removed).map((old): SchemaChange => {
    const description = `${code(owner)} lost the method ${code(old.name)}.`;
    return {
      kind: 'removed',
      ...about(old),
      breaking: true,
      description,
      before: old.range,
      after: after.nameRange,
    };
  });
  return [...changed, ...added, ...removed];
}
