import { baselineEntries, formatBaseline } from '../check/baseline.ts';
import { count } from '../base/plural.ts';
import { summaryLine } from '../check/reporters/text.ts';
import { checkWorkspace } from '../check/run.ts';
import type { Stopwatch } from '../base/stopwatch.ts';
import { openWorkspace } from '../source/workspace.ts';
import { addTerms } from '../edit/words.ts';
import { isTaken, requireInside, writeInside } from '../edit/write-inside.ts';
import { workflowsFor } from './checkout.ts';
import { addIgnoreEntries } from './ignore-entries.ts';
import { starterFiles } from './starter-files.ts';

export interface InitOptions {
  root?: string;
  /** Whether the errors of a grown repository are recorded as known; by default, yes. */
  baseline?: boolean;
  /** The address of the Specshelf action, for the workflows to use. */
  action?: string;
}

/** Writes the files that are missing, and no others. Returns what it did. */
export async function initialize(options: InitOptions = {}, stopwatch?: Stopwatch): Promise<string[]> {
  const workspace = await openWorkspace({ root: options.root, cache: false });
  const { root } = workspace;
  const [starters, workflows] = [await starterFiles(workspace), workflowsFor(root, options.action)];
  const missing = Object.entries({ ...starters.files, ...workflows.files }).filter(
    ([name]) => !isTaken(root, name),
  );
  for (const [name] of missing) requireInside(root, name);
  const ignored = addIgnoreEntries(root);
  for (const [name, text] of missing) writeInside(root, name, text);

  const wrote = (pattern: RegExp): boolean => missing.some(([name]) => pattern.test(name));
  // A later run must not turn new mistakes into known ones.
  const first = wrote(/^(specshelf\.config\.json|\.github\/)/);
  const tasksKept = first && !wrote(/tasks\.json$/);
  return [
    ...missing.map(([name]) => `Created ${name}.`),
    ...(ignored.length > 0 ? [`Added ${ignored.join(', ')} to .gitignore.`] : []),
    ...(missing.length + ignored.length === 0 ? ['Every file is in place already.'] : []),
    ...starters.notes,
    ...(tasksKept
      ? ['Kept your .vscode/tasks.json, so the tasks that show findings inline are not in it.']
      : []),
    ...(await seedWordlist(
      root,
      missing.map(([name]) => name),
      stopwatch,
    )),
    ...(await firstCheck(root, first && options.baseline !== false, stopwatch)),
    ...(wrote(/^\.github\//) ? workflows.cautions : []),
  ];
}

/** A list that was there already is its editors' choice, and stays as it is. */
async function seedWordlist(root: string, created: string[], stopwatch?: Stopwatch): Promise<string[]> {
  const workspace = await openWorkspace({ root });
  const fresh = created.includes(workspace.config.wordlist) && workspace.snapshot.markdown.length > 0;
  return fresh ? addTerms(workspace, stopwatch) : [];
}

async function firstCheck(root: string, record: boolean, stopwatch?: Stopwatch): Promise<string[]> {
  const workspace = await openWorkspace({ root });
  const start = 'Next, `npx specshelf new "Title"` starts a spec.';
  if (workspace.snapshot.markdown.length === 0) return [start];
  const { result, catalog } = await checkWorkspace(workspace, {}, stopwatch);
  const { findings, summary } = result;
  const next = catalog.specs.length > 0 ? 'Next, `npx specshelf dev` shows the site.' : start;
  const file = workspace.config.baseline;
  if (summary.errors === 0) return [summaryLine(summary), next];
  if (!record || isTaken(root, file)) return [`${summaryLine(summary)} \`npx specshelf check\` shows them.`];

  writeInside(root, file, formatBaseline(baselineEntries(findings)));
  const secrets = findings.filter(({ rule }) => rule.startsWith('secret/'));
  return [
    `Recorded ${count(findings.length, 'finding')} in ${file}, so that only new mistakes fail. \`npx specshelf check --no-baseline\` shows them.`,
    ...secrets.map((each) => `One is a credential, at ${each.file}:${each.line}. If it is real, revoke it.`),
    next,
  ];
}
