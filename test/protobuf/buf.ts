import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { Repo } from '../support/repo.ts';

type Verdict = string | undefined;

const BUF = createRequire(import.meta.url).resolve('@bufbuild/buf/bin/buf');

/**
 * What buf says against each source, or nothing. All are compiled together, so each needs its own package.
 * One error can keep buf from reaching others, so the refused files go and it runs again.
 */
export function bufVerdicts(sources: string[]): Verdict[] {
  const repo = new Repo(Object.fromEntries(sources.map((source, at) => [`${at}.proto`, source])));
  const verdicts: Verdict[] = sources.map(() => undefined);
  while (fs.readdirSync(repo.root).length > 0) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BUF, 'build', '--error-format=json'], {
      cwd: repo.root,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (status === 0) break;
    if (stderr.includes('panicked')) return afterCrash(sources, verdicts);
    if (status !== 100) throw new Error(`buf failed: ${stderr}`);
    for (const line of (stdout + stderr).trim().split('\n')) {
      const { path, message } = JSON.parse(line);
      verdicts[parseInt(path)] ??= message;
      fs.rmSync(repo.path(path), { force: true });
    }
  }
  return verdicts;
}

/** A few invalid schemas crash buf, which then names no file; halving finds them. */
function afterCrash(sources: string[], verdicts: Verdict[]): Verdict[] {
  const open = sources.filter((_, at) => !verdicts[at]);
  const half = open.length >> 1;
  const found = half === 0 ? ['buf crashed'] : [open.slice(0, half), open.slice(half)].flatMap(bufVerdicts);
  return verdicts.map((verdict) => verdict ?? found.shift());
}
