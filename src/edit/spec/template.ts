import { sectionName } from '../../markdown/headings.ts';
import type { Config } from '../../source/config.ts';
import { today } from './changelog-entry.ts';
import { newTable } from './changelog-row.ts';
import { asMarkdown, asYaml } from './user-text.ts';

const FIRST_VERSION = '0.1.0';

const SECTIONS: [name: string, text: string][] = [
  ['Abstract', 'Say in one paragraph what this protocol is for.'],
  [
    'Terminology',
    'Key words in upper case have the meaning that\n[RFC 2119](https://www.rfc-editor.org/rfc/rfc2119) and\n[RFC 8174](https://www.rfc-editor.org/rfc/rfc8174) give them.',
  ],
  ['Protocol', 'Define each message, and say who sends it and when.'],
  ['Error handling', 'Say what each party does when a step fails.'],
  ['Security and privacy considerations', 'Say who learns what, and what an attacker can do.'],
];

/** Every section that the config asks of any status, so that a new spec passes as it matures. */
export function sectionsOfNew(config: Config, withChangelog: boolean): string {
  const asked = new Map(Object.values(config.sections ?? {}).flatMap((all) => all.map(withKey)));
  for (const each of [...SECTIONS.map(([heading]) => heading), 'Changelog', 'Security considerations'])
    asked.delete(sectionName(each));
  const changelog = newTable({ version: FIRST_VERSION, date: today(), message: 'First version.' });
  const sections = [
    ...SECTIONS,
    ...[...asked.values()].map((heading) => [
      asMarkdown(heading, false),
      'This section is yet to be written.',
    ]),
    ...(withChangelog ? [['Changelog', changelog]] : []),
  ];
  return sections.map(([heading, text]) => `## ${heading}\n\n${text}\n`).join('\n');
}

/** A raw spec, for a repository with no habits of its own. */
export function specTemplate(
  { number, name, title }: Record<'number' | 'name' | 'title', string>,
  config: Config,
): string {
  const numbered = number ? `number: ${number}\n` : '';
  return `---
${numbered}name: ${asYaml(name)}
title: ${asYaml(title)}
status: raw
version: ${FIRST_VERSION}
---

${sectionsOfNew(config, true)}`;
}

function withKey(heading: string): [string, string] {
  return [sectionName(heading), heading];
}
