import type { FormerIds } from '../../compare/former-ids.ts';
import { Page, type Published } from '../../model/page.ts';
import { maskSecrets } from '../../source/secrets.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { Renderer } from '../render/renderer.ts';
import type { RenderedText } from '../render/text.ts';

/** A file of today or an old text, rendered. */
export interface Text {
  published: Published;
  rendered: RenderedText;
  /** For an old text: its commit, and the name under which git knows the root of that time. */
  commit?: string;
  tree?: string;
  /** Whether a credential in an old text is masked. */
  masked?: boolean;
  /** By a requirement's id. */
  formerIds?: Map<string, FormerIds>;
}

export type PageText = Text & { published: Page };

/** The page takes its outline from the rendering, so a cached text is never parsed. */
export async function textOf(source: SourceFile, renderer: Renderer): Promise<PageText> {
  const rendered = await renderer.text(source);
  return { published: new Page(source, rendered.outline), rendered };
}

/** No edit can take a credential out of an old text, so one that `today`'s files no longer show is masked. */
export async function oldTextOf(
  written: SourceFile,
  { commit, tree }: Pick<Text, 'commit' | 'tree'>,
  today: Published[],
  renderer: Renderer,
): Promise<PageText> {
  const gone = (await renderer.secrets(written)).filter(({ start, end }) =>
    today.every(({ source }) => !source.text.includes(written.text.slice(start, end))),
  );
  const masked = gone.length > 0;
  const source = masked ? { ...written, text: maskSecrets(written.text, gone) } : written;
  return { ...(await textOf(source, renderer)), commit, tree, masked };
}
