import { structuredPatch } from 'diff';
import { z } from 'zod';
import { defaultLevel, partsOf } from '../src/check/explain.ts';
import { familyOf } from '../src/check/presets.ts';
import type { Example, Rule } from '../src/check/rule.ts';
import { RULES } from '../src/check/rules/index.ts';
import { configSchema } from '../src/source/config-schema.ts';
import { TRACE_REPORT, traceReport } from './trace-report.ts';
import { workflowFiles } from '../src/setup/workflows.ts';

function configJsonSchema(): string {
  const schema = z.toJSONSchema(configSchema, { target: 'draft-7' });
  return `${JSON.stringify({ title: 'Specshelf config', ...schema }, null, 2)}\n`;
}

function flatten(example: Example | undefined): string {
  return partsOf(example ?? '')
    .map(({ label, text }) => `${label ? `(${label})\n` : ''}${text}\n`)
    .join('');
}

/** The first wrong and right examples, cut down to where they differ. */
function exampleDiff({ examples: { wrong, right } }: Rule): string[] {
  const { hunks } = structuredPatch('', '', flatten(wrong[0]), flatten(right[0]), '', '', { context: 2 });
  const lines = hunks.flatMap((hunk) => hunk.lines).filter((line) => !/^ (---)?$/.test(line));
  const text = lines.map((line) => (line.length > 100 ? `${line.slice(0, 99)}…` : line)).join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return text ? [`${fence}diff\n${text}\n${fence}`] : [];
}

function ruleSection(rule: Rule): string[] {
  const level = defaultLevel(rule)
    .replace(/^./, (first) => first.toUpperCase())
    .replace('--base', '`--base`');
  // A page that showed a credential would itself fail the check.
  return [
    `### \`${rule.id}\``,
    `**${level}.** ${rule.why}`,
    ...(familyOf(rule.id) === 'secret' ? [] : exampleDiff(rule)),
  ];
}

function ruleReference(): string {
  const families = [...Map.groupBy(RULES, ({ id }) => familyOf(id))];
  return `${[
    '---\ntitle: Rules\ndescription: Every rule, with its default severity, its reason and examples.\nnav_order: 5\n---',
    '<!-- Made from the rules by `npm run generate`. -->\n<!-- specshelf-disable-file term keyword -->',
    'In each example, `-` marks what is wrong and `+` what is right; `npx specshelf explain RULE` prints the examples whole.\n[Config](config.md#severities) says how to change a severity or turn a rule off.',
    ...families.flatMap(([family, rules]) => [`## \`${family}\``, ...rules.flatMap(ruleSection)]),
  ].join('\n\n')}\n`;
}

/** The files that are made from the code, by path. */
export const GENERATED: Record<string, () => string | Promise<string>> = {
  'specshelf.schema.json': configJsonSchema,
  'docs/manual/rules.md': ruleReference,
  [TRACE_REPORT]: traceReport,
  ...Object.fromEntries(
    Object.entries(workflowFiles({ links: true, action: './' })).map(([name, text]) => [name, () => text]),
  ),
};
