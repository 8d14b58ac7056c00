import { flushCompileCache } from 'node:module';
import { once } from '../base/once.ts';
import { oneAtATime } from '../base/threads.ts';
import { outlineOf, parseDocument, type Document, type Outline } from '../model/document.ts';
import type { Config } from '../source/config.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { LintConfigs } from './engines/markdownlint-config.ts';
import { lintStyle } from './engines/markdownlint.ts';
import { lintDiagrams } from './engines/mermaid.ts';
import { lintTree } from './engines/remark.ts';
import { wordsOf, type Words } from './engines/spelling/words.ts';
import { problemOf, type Problem } from './finding.ts';
import { isOn, namesOf } from './presets.ts';
import { RULES } from './rules/index.ts';
import { directiveProblems } from './rules/markup/directive.ts';
import { secretProblem } from './rules/secret/credential.ts';
import { findSecrets, hideValues, maskSecrets, type Secret } from '../source/secrets.ts';
import { suppressionsOf, type Suppression } from './suppressions.ts';

/** All that the verdict on one file depends on, besides the file. */
export interface FileSettings {
  config: Config;
  lintConfigs: LintConfigs;
  /** Values that are known to be secret from other files. */
  hidden: string[];
}

/** What is known of a file without the others. It is plain data, unless `outline` is the whole document. */
export interface FileResult {
  outline: Outline | Document;
  problems: Problem[];
  secrets: Secret[];
  suppressions: Suppression[];
  words: Words;
}

const NAMES = namesOf(RULES);
const activeRules = once((config: Config) => RULES.filter(({ id, check }) => check && isOn(id, config)));

/** The per-file stage. Secrets are masked before the parse, so that no rule can quote one. */
export async function checkFile(
  source: SourceFile,
  { config, lintConfigs, hidden }: FileSettings,
): Promise<FileResult> {
  const secrets = await findSecrets(source.text);
  const document = parseDocument({ ...source, text: hideValues(maskSecrets(source.text, secrets), hidden) });
  const problems = [
    ...secrets.map(secretProblem),
    ...directiveProblems(document, NAMES),
    ...(await lintTree(document, config)),
    ...(isOn('example/mermaid', config) ? await lintDiagrams(document) : []),
    ...(await lintStyle(document, config, lintConfigs)),
  ];
  for (const { id, check } of document.refusal ? [] : activeRules(config))
    check?.(
      document,
      (range, message, details) => problems.push(problemOf(id, range, message, details)),
      config,
    );
  return {
    outline: document,
    problems,
    secrets,
    suppressions: suppressionsOf(document),
    words: wordsOf(document),
  };
}

/** For one file among many: trees are too large to send or to keep. */
export async function checkWithoutTree(source: SourceFile, settings: FileSettings): Promise<FileResult> {
  const result = await checkFile(source, settings);
  return { ...result, outline: outlineOf(result.outline) };
}

/** The worker's task. */
async function checkBatch(task: { files: SourceFile[]; settings: FileSettings }): Promise<FileResult[]> {
  const results: FileResult[] = [];
  for (const file of task.files) results.push(await checkWithoutTree(file, task.settings));
  // A worker is stopped without the chance to do so.
  flushCompileCache();
  return results;
}

export default oneAtATime(checkBatch);
