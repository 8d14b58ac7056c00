import { defineRule, type Example } from '../../rule.ts';
import { fence, protobufScopes } from '../proto/fault-rule.ts';
import { firstInPassage, mentionsIn, type Mention } from './prose/mentions.ts';
import { misspelled } from './prose/misspelled.ts';
import { removedNames } from './prose/removed.ts';
import { vocabularyOf } from './prose/vocabulary.ts';
import { headingsOver } from './sections.ts';

/** Words with which a text says that it speaks of the past. */
const PAST =
  /\b(former(ly)?|previous(ly)?|earlier|older|legacy|removed|renamed|replace[sd]|dropped|deprecated|obsolete|no longer|used to|was called|versions? \d|v\d)/i;
const LOOKS_BACK = /\b(migrat|compatib|upgrad|history|changes|differences)/i;

function ping(version: string, field: string, prose: string): Record<string, string> {
  const front = `---\nnumber: 1\nname: PING\ntitle: Ping\nstatus: raw\nversion: ${version}\n---`;
  const message = fence('message Ping {', `  uint64 ${field} = 1;`, '}');
  return { 'docs/1-ping.md': `${front}\n\n## Messages\n\n${message}\n\n${prose}\n` };
}

const renamed = (prose: string): Example => ({
  before: ping('0.1.0', 'cookie', 'A server sends `cookie` back.'),
  files: ping('0.2.0', 'nonce', prose),
});

export const removedName = defineRule({
  id: 'drift/removed-name',
  why: 'When a field, value or message is renamed or removed, the prose that names it is easily missed. The changelog, the sources and sentences that speak of an earlier version are left alone.',
  examples: {
    wrong: [renamed('A server sends `cookie` back.')],
    right: [renamed('A server sends `nonce` back. Version 0.1.0 called it `cookie`.')],
  },
  checkProject(project, report) {
    for (const scope of protobufScopes(project)) {
      const { path, document } = scope.text;
      const { declared } = vocabularyOf(scope);
      const isCurrent = ({ before, after, range }: Mention): boolean =>
        !PAST.test(`${before} ${after}`) &&
        !headingsOver(document, range.start).some(({ text, depth }) => depth > 1 && LOOKS_BACK.test(text));
      const unknown = mentionsIn(scope).filter(
        (mention) => !declared.has(mention.name) && isCurrent(mention),
      );
      if (unknown.length === 0) continue;
      const removed = removedNames(scope, project);
      const found = unknown.filter(({ name }) => removed.has(name)).map((mention) => ({ mention }));
      for (const { mention } of firstInPassage(found)) {
        const version = removed.get(mention.name)?.outline.meta.version;
        const when = version && version !== document.meta.version ? `version ${version}` : 'the base';
        const suggestion = misspelled(mention, scope)?.suggestion;
        const advice = suggestion ? ` Did you mean \`${suggestion}\`?` : '';
        report(
          path,
          mention.range,
          `\`${mention.name}\` was in the schema of ${when}, and is not in this one.${advice}`,
          { suggestion },
        );
      }
    }
  },
});
