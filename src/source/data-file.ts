import { messageOf, UserError } from '../base/user-error.ts';

/** Reads another tool's config: YAML or TOML by its name, else JSON. A mistake is named with its file. */
export async function parseDataFile(path: string, text: string): Promise<Record<string, unknown>> {
  const format = /\.ya?ml$/i.test(path) ? 'YAML' : /\.toml$/i.test(path) ? 'TOML' : undefined;
  if (!format) return Object((await import('./json.ts')).parseJson(path, text));
  try {
    if (format === 'TOML') return (await import('smol-toml')).parse(text);
    return Object((await import('yaml')).parse(text, { logLevel: 'error', merge: true }));
  } catch (error) {
    throw new UserError(`${path}: this is not valid ${format} (${messageOf(error).split(/:?\n/)[0]}).`);
  }
}

/** The strings of a setting that may be one or a list. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

/** The value at a path of keys, or nothing. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => Object(value)[key], data);
}
