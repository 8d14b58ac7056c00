import { setImmediate } from 'node:timers/promises';
import { once } from '../../base/once.ts';
import type { Comparison } from '../../compare/documents.ts';
import { parseDocument, type Document } from '../../model/document.ts';
import { digest } from '../../source/cache.ts';
import { findSecrets, withoutSecrets, type Secret } from '../../source/secrets.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { LinkedProtobuf } from '../content/protobuf.ts';
import type { DiffOptions, RenderedDiff } from './diff/render-diff.ts';
import type { DiffSummary } from './diff/summary.ts';
import { Highlighter } from './highlight.ts';
import { ShardedStore } from './sharded-store.ts';
import type { RenderedText } from './text.ts';

/** Equal for files that render alike. */
export const keyOf = once((source: SourceFile) =>
  digest(`${source.path}\0${source.refusal?.message}\0${source.text}`),
);

/** A text, the one before it and today's are compared in turn, and trees are too large to keep them all. */
const KEPT_TREES = 4;

/** Renders texts and diffs through the cache. What is found there is not parsed, and loads no renderer. */
export class Renderer {
  readonly protobuf: ShardedStore<LinkedProtobuf>;
  readonly #texts: ShardedStore<RenderedText>;
  readonly #diffs: ShardedStore<RenderedDiff>;
  readonly #summaries: ShardedStore<DiffSummary>;
  readonly #secrets: ShardedStore<Secret[] | string>;
  readonly #cache: string | undefined;
  readonly #documents = new Map<SourceFile, Document>();
  #highlighter: Highlighter | undefined;

  constructor(cache: string | undefined) {
    this.#cache = cache;
    this.protobuf = new ShardedStore(cache, 'protobuf');
    this.#texts = new ShardedStore(cache, 'texts');
    this.#diffs = new ShardedStore(cache, 'diffs');
    this.#summaries = new ShardedStore(cache, 'summaries');
    this.#secrets = new ShardedStore(cache, 'secrets');
  }

  text(source: SourceFile): Promise<RenderedText> {
    return this.#texts.once(keyOf(source), async () => {
      const { renderText } = await import('./text.ts');
      return renderText(this.#parse(source), await this.#begin());
    });
  }

  diff(before: SourceFile, after: SourceFile, options: DiffOptions): Promise<RenderedDiff> {
    return this.#diffs.once(digest(JSON.stringify([keyOf(before), keyOf(after), options])), async () => {
      const { renderDiff } = await import('./diff/render-diff.ts');
      return renderDiff(await this.#compare(before, after), await this.#begin(), options);
    });
  }

  summary(before: SourceFile, after: SourceFile): Promise<DiffSummary> {
    return this.#summaries.once(digest(keyOf(before) + keyOf(after)), async () => {
      const { summarize } = await import('./diff/summary.ts');
      return summarize(await this.#compare(before, after));
    });
  }

  secrets(source: SourceFile): Promise<Secret[]> {
    return this.#secrets.once(keyOf(source), () => findSecrets(source.text)) as Promise<Secret[]>;
  }

  /** A line from the past, such as a commit's subject, with any credential masked. */
  masked(line: string): Promise<string> {
    return this.#secrets.once(`${digest(line)} line`, () => withoutSecrets(line)) as Promise<string>;
  }

  save(): void {
    for (const store of [
      this.protobuf,
      this.#texts,
      this.#diffs,
      this.#summaries,
      this.#secrets,
      this.#highlighter,
    ])
      store?.save();
  }

  #parse(source: SourceFile): Document {
    const document = this.#documents.get(source) ?? parseDocument(source);
    this.#documents.delete(source);
    this.#documents.set(source, document);
    for (const old of [...this.#documents.keys()].slice(0, -KEPT_TREES)) this.#documents.delete(old);
    return document;
  }

  async #compare(before: SourceFile, after: SourceFile): Promise<Comparison> {
    const { compareDocuments } = await import('../../compare/documents.ts');
    return compareDocuments(this.#parse(before), this.#parse(after));
  }

  /** Gives signals and other processes their turn between texts. */
  async #begin(): Promise<Highlighter> {
    await setImmediate();
    return (this.#highlighter ??= new Highlighter(this.#cache));
  }
}
