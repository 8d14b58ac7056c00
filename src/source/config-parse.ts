import type { z } from 'zod';
import { configSchema, type ConfigFile } from './config-schema.ts';
import { parseJson } from './json.ts';
import { didYouMean, nearest } from '../base/nearest.ts';
import { UserError } from '../base/user-error.ts';

const KEYS = Object.keys(configSchema.shape);

function reword(issue: z.core.$ZodIssue): string {
  const subject = issue.path.length > 0 ? `"${issue.path.join('.')}"` : 'the config';
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys
        .map(
          (key) =>
            `unknown key "${key}".${didYouMean(nearest(key, KEYS)) || ` The keys are ${KEYS.slice(1).join(', ')}.`}`,
        )
        .join(' ');
    case 'invalid_value':
      return `${subject} must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}.`;
    case 'invalid_type':
      return `${subject} must be ${{ array: 'a list', string: 'text in quotes' }[issue.expected as string] ?? 'an object'}.`;
    case 'too_small':
      return `${subject} may not be empty.`;
    default:
      return `${subject} ${issue.message}.`;
  }
}

/** "Preset" means "preset", unless both are there. */
function withLowerCaseKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const keyOf = (key: string): string =>
    KEYS.includes(key.toLowerCase()) && !(key.toLowerCase() in value) ? key.toLowerCase() : key;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [keyOf(key), each]));
}

export function parseConfig(name: string, text: string): ConfigFile {
  const result = configSchema.safeParse(withLowerCaseKeys(parseJson(name, text)));
  if (result.success) return result.data;
  throw new UserError(result.error.issues.map((issue) => `${name}: ${reword(issue)}`).join('\n'));
}
