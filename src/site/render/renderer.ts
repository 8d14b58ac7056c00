import { setImmediate } from 'node:timers/promises';
import { findSecrets, type Secret } from '../../source/secrets.ts';
import { parseDocument } from '../../model/document.ts';
import { digest } from '../../source/cache.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { RenderedDiff } from './diff/render-diff.ts';
import { Highlighter } from './highlight.ts';
import type { RenderedText } from './text.ts';
import { ShardedStore } from './sharded-store.ts';

const keys = new WeakMap<SourceFile, string>();

/** Equal for files that render alike. */
export function keyOf(source: SourceFile): string {
  if (!keys.has(source))
    keys.set(source, digest(`${source.path}\0${source.refusal?.message}\0${source.text}`));
  return keys.get(source) as string;
}

/** Renders texts and diffs through the cache. What is found there is not parsed, and loads no renderer. */
export class Renderer {
  readonly #texts: ShardedStore<RenderedText>;
  readonly #diffs: ShardedStore<RenderedDiff>;
  readonly #secrets: ShardedStore<Secret[]>;
  readonly #cache: string | undefined;
  #highlighter: Highlighter | undefined;

  constructor(cache: string | undefined) {
    this.#cache = cache;
    this.#texts = new ShardedStore(cache, 'texts');
    this.#diffs = new ShardedStore(cache, 'diffs');
    this.#secrets = new ShardedStore(cache, 'secrets');
  }

  text(source: SourceFile, { asSpec = false } = {}): Promise<RenderedText> {
    return this.#texts.once(`${keyOf(source)} ${asSpec}`, async () => {
      const { renderText } = await import('./text.ts');
      return renderText(parseDocument(source), await this.#begin(), asSpec);
    });
  }

  /** `topLevel` is the level that the text's sections have on the page. */
  diff(before: SourceFile, after: SourceFile, topLevel: number): Promise<RenderedDiff> {
    return this.#diffs.once(digest(`${keyOf(before)} ${keyOf(after)} ${topLevel}`), async () => {
      const { compareDocuments } = await import('../../compare/documents.ts');
      const { renderDiff } = await import('./diff/render-diff.ts');
      const comparison = compareDocuments(parseDocument(before), parseDocument(after));
      return renderDiff(comparison, await this.#begin(), topLevel);
    });
  }

  secrets(source: SourceFile): Promise<Secret[]> {
    return this.#secrets.once(keyOf(source), () => findSecrets(source.text));
  }

  save(): void {
    for (const store of [this.#texts, this.#diffs, this.#secrets, this.#highlighter]) store?.save();
  }

  /** Gives signals and other processes their turn between texts. */
  async #begin(): Promise<Highlighter> {
    await setImmediate();
    return (this.#highlighter ??= new Highlighter(this.#cache));
  }
}
