import { z } from 'zod';
import { defaultLevel, partsOf } from '../src/check/explain.ts';
import { familyOf } from '../src/check/presets.ts';
import type { Example, Rule } from '../src/check/rule.ts';
import { RULES } from '../src/check/rules/index.ts';
import { configSchema } from '../src/source/config-schema.ts';

function configJsonSchema(): string {
  const schema = z.toJSONSchema(configSchema, { target: 'draft-7' });
  return `${JSON.stringify({ title: 'Specshelf config', ...schema }, null, 2)}\n`;
}

function exampleBlocks(verdict: string, example: Example): string[] {
  return partsOf(example).flatMap(({ label, text }, at) => {
    const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    const lead = at === 0 ? `${verdict}${label ? `, with \`${label}\`` : ''}:` : `And \`${label}\`:`;
    return [lead.replace(/(, at the base)`/, '`$1'), `${fence}text\n${text}\n${fence}`];
  });
}

function ruleSection(rule: Rule): string[] {
  const { wrong, right } = rule.examples;
  // A page that showed a credential or trailing spaces would itself fail the check.
  const shown = !/^(secret\/|style\/MD009)/.test(rule.id);
  const examples = [...exampleBlocks('Wrong', wrong[0] ?? ''), ...exampleBlocks('Right', right[0] ?? '')];
  return [
    `### \`${rule.id}\``,
    `**${defaultLevel(rule)
      .replace(/^./, (first) => first.toUpperCase())
      .replace('--base', '`--base`')}.** ${rule.why}`,
    ...(shown ? ['<details>\n<summary>Examples</summary>', ...examples, '</details>'] : []),
  ];
}

function ruleReference(): string {
  const families = [...Map.groupBy(RULES, ({ id }) => familyOf(id))];
  return `${[
    '---\ntitle: Rules\ndescription: Every rule, with its default severity, its reason and examples.\nnav_order: 5\n---',
    '<!-- Made from the rules by `npm run generate`. -->\n<!-- specshelf-disable-file term keyword -->',
    '`npx specshelf explain RULE` prints the same, with more examples.\n[Config](config.md#severities) says how to change a severity or turn a rule off.',
    ...families.flatMap(([family, rules]) => [`## \`${family}\``, ...rules.flatMap(ruleSection)]),
  ].join('\n\n')}\n`;
}

/** The files that are made from the code, by path. */
export const GENERATED: Record<string, () => string> = {
  'specshelf.schema.json': configJsonSchema,
  'docs/manual/rules.md': ruleReference,
};
