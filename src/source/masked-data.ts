import { findSecrets, hideValues, secretValues } from './secrets.ts';

/** A copy of plain data with no credential in any text, such as a token in a file's name. */
export async function withoutSecretsIn<Data>(data: Data): Promise<Data> {
  const texts = new Set<string>();
  const json = JSON.stringify(
    data,
    (_, value: unknown) => (typeof value === 'string' && texts.add(value), value),
  );
  const all = [...texts].join('\n');
  const values = new Set(secretValues(all, await findSecrets(all)));
  return JSON.parse(json, (_, value: unknown) =>
    typeof value === 'string' ? hideValues(value, values) : value,
  );
}
