import path from 'node:path';
import type { Tinypool } from 'tinypool';
import type { Document } from '../../model/document.ts';
import { problemOf, type Problem } from '../finding.ts';
import { fencesOf, startOfLine } from '../rules/example/fences.ts';
import { mermaid } from '../rules/example/mermaid.ts';

let pool: Promise<Tinypool> | undefined;

/** Mermaid needs globals of a browser, so it gets a thread of its own, which ends when it is idle. */
async function openPool(): Promise<Tinypool> {
  const filename = new URL(`mermaid-worker${path.extname(import.meta.filename)}`, import.meta.url).href;
  return new (await import('tinypool')).Tinypool({
    filename,
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: 10_000,
  });
}

export async function lintDiagrams(document: Document): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { source, locate } of fencesOf(document, /^mermaid$/)) {
    const refusal: string | undefined = await (await (pool ??= openPool())).run(source);
    if (!refusal) continue;
    const line = lineIn(source, Number(/on line (\d+)/.exec(refusal)?.[1] ?? 1));
    const cause = refusal.startsWith('No diagram type')
      ? 'it names no kind of diagram that Mermaid knows'
      : /on line \d/.test(refusal)
        ? 'Mermaid cannot parse this line'
        : refusal.replace(/\.?\s*(\n[^]*)?$/, '');
    problems.push(
      problemOf(mermaid.id, locate(startOfLine(source, line)), `This diagram is not drawn: ${cause}.`),
    );
  }
  return problems;
}

/** Mermaid counts lines without the front matter, the comments and the blank lines at the start. */
function lineIn(source: string, counted: number): number {
  const skipped = /^\s*(---\n[^]*?\n---\s*)?/.exec(source)?.[0].split('\n').length ?? 1;
  const lines = source.split('\n');
  const kept = [...lines.keys()].filter((at) => at + 1 >= skipped && !/^\s*%%/.test(lines[at] ?? ''));
  return (kept[counted - 1] ?? lines.length) + 1;
}
