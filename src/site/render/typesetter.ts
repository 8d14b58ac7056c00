import { parseDocument, type Document } from '../../model/document.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { DiffOptions, RenderedDiff } from './diff/render-diff.ts';
import type { DiffSummary } from './diff/summary.ts';
import type { Highlighter } from './highlight.ts';
import { renderText, type RenderedText } from './text.ts';

/** Plain data, so that it can go to another thread. */
export type Job =
  | { kind: 'text'; files: [SourceFile] }
  | { kind: 'summary'; files: [before: SourceFile, after: SourceFile] }
  | { kind: 'diff'; files: [before: SourceFile, after: SourceFile]; options: DiffOptions };

export interface Results {
  text: RenderedText;
  summary: DiffSummary;
  diff: RenderedDiff;
}

/** A text, the one before it and today's are compared in turn, and trees are too large to keep them all. */
const KEPT_TREES = 4;

/** Does the rendering that the cache lacks. */
export class Typesetter {
  readonly #highlighter: Highlighter;
  /** The last one used comes first. */
  #documents: Document[] = [];

  constructor(highlighter: Highlighter) {
    this.#highlighter = highlighter;
  }

  async run(job: Job): Promise<Results[Job['kind']]> {
    if (job.kind === 'text') return renderText(this.#parse(job.files[0]), this.#highlighter);
    // Most edits need no comparison, and its code takes time to load.
    const [{ compareDocuments }, { summarize }, { renderDiff }] = await Promise.all([
      import('../../compare/documents.ts'),
      import('./diff/summary.ts'),
      import('./diff/render-diff.ts'),
    ]);
    const comparison = compareDocuments(this.#parse(job.files[0]), this.#parse(job.files[1]));
    if (job.kind === 'summary') return summarize(comparison);
    return renderDiff(comparison, this.#highlighter, job.options);
  }

  #parse(source: SourceFile): Document {
    const isOf = ({ path, text, refusal }: Document): boolean =>
      !refusal && !source.refusal && path === source.path && text === source.text;
    const document = this.#documents.find(isOf) ?? parseDocument(source);
    this.#documents = [...new Set([document, ...this.#documents])].slice(0, KEPT_TREES);
    return document;
  }
}
