import type { Node } from 'jsonc-parser';
import type { WellKnown } from '../../../../protobuf/well-known.ts';
import { expectedScalar } from './scalars.ts';

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/;

/** What a value of a well-known type has to be, if `node` is not that. */
export function expectedWellKnown(
  { fullName, kind }: WellKnown,
  node: Node,
  source: string,
): string | undefined {
  const name = fullName.replace('google.protobuf.', '');
  const text = node.type === 'string' ? String(node.value) : undefined;
  const wrapped = /^(Double|Float|U?Int(?:32|64)|Bool|String|Bytes)Value$/.exec(name)?.[1];
  if (wrapped) return expectedScalar(wrapped.toLowerCase(), node, source);
  if (name === 'Value' || kind === 'enum') return undefined;
  const keys = node.children?.map((property) => property.children?.[0]?.value as unknown) ?? [];
  const forms: Record<string, [boolean, string]> = {
    Timestamp: [
      TIMESTAMP.test(text ?? '') && !Number.isNaN(Date.parse(text ?? '')),
      'a time such as "2025-01-15T12:00:00Z"',
    ],
    Duration: [/^-?\d+(\.\d{1,9})?s$/.test(text ?? ''), 'a duration such as "1.5s"'],
    FieldMask: [text !== undefined, 'a string of paths'],
    ListValue: [node.type === 'array', 'an array'],
    Empty: [node.type === 'object' && keys.length === 0, 'an empty object'],
    Any: [node.type === 'object' && (keys.length === 0 || keys.includes('@type')), 'an object with "@type"'],
  };
  const [fits, expected] = forms[name] ?? [node.type === 'object', 'an object'];
  return fits ? undefined : expected;
}
