import { check, type CheckOptions } from '../../src/check/run.ts';
import type { ConfigFile } from '../../src/source/config-schema.ts';
import { Repo, type Files } from './repo.ts';
import { ECHO, spec } from './spec.ts';

/** The findings of a rule or family in a repository, checked in this process. */
export async function findingsIn(repo: Repo, name = '', options: CheckOptions = {}) {
  const { findings } = await check({ root: repo.root, cache: false, ...options });
  return findings.filter(({ rule }) => !name || `${rule}/`.startsWith(`${name}/`));
}

/** The same for some files, or for the body of one draft spec. They have a wordlist, unless it is given as `null`. */
export function findingsOf(name: string, files: string | Files, config?: ConfigFile) {
  const repo = new Repo({ 'wordlist.txt': '' }).write(
    typeof files === 'string' ? { [ECHO]: files.startsWith('---') ? files : spec(files) } : files,
  );
  return findingsIn(config ? repo.write({ 'specshelf.config.json': JSON.stringify(config) }) : repo, name);
}

/** The text that each finding marks, within its first line. */
export async function marked(name: string, files: string | Files, config?: ConfigFile) {
  return (await findingsOf(name, files, config)).map(({ excerpt, line, endLine, column, endColumn }) =>
    excerpt?.text.slice(column - excerpt.column, endLine === line ? endColumn - excerpt.column : undefined),
  );
}
