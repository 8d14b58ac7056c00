import { maskSecrets } from '../../source/secrets.ts';
import type { Catalog } from '../../model/catalog.ts';
import { Page, type Published } from '../../model/page.ts';
import type { Spec } from '../../model/specs.ts';
import type { Version } from '../../model/history/versions.ts';
import type { RenderedDiff } from '../render/diff/render-diff.ts';
import type { RenderedText } from '../render/text.ts';
import type { Renderer } from '../render/renderer.ts';

/** A file of today or an old version, rendered. */
export interface Text {
  published: Published;
  rendered: RenderedText;
  /** For an old version, the commit where its images are. */
  commit?: string;
  /** Whether a credential in an old version is masked. */
  masked?: boolean;
}

/** A version with its text, and its diff from the one before. */
export interface HistoryEntry {
  version: Version;
  text: Text;
  diff?: VersionDiff;
}

export interface VersionDiff {
  url: string;
  from: HistoryEntry;
  rendered: RenderedDiff;
}

async function oldText(version: Version, spec: Spec, renderer: Renderer): Promise<Text> {
  const { source: written, url, commit, date } = version;
  // No edit can take a credential out of an old version, so one that has left the spec is masked here.
  const gone = (await renderer.secrets(written)).filter(({ start, end }) =>
    spec.editions.every((edition) => !edition.source.text.includes(written.text.slice(start, end))),
  );
  const masked = gone.length > 0;
  const source = masked ? { ...written, text: maskSecrets(written.text, gone) } : written;
  const rendered = await renderer.text(source, { asSpec: true });
  // The same as `version`, but its outline costs no parse.
  const page = new Page(source, rendered.outline);
  return {
    published: Object.assign(page, { url, commit, date, version: version.version }),
    rendered,
    commit,
    masked,
  };
}

/** Newest first. */
export async function historyOf(
  spec: Spec,
  catalog: Catalog,
  today: Map<Page, Text>,
  renderer: Renderer,
): Promise<HistoryEntry[]> {
  const history: HistoryEntry[] = [];
  for (const version of catalog.versionsOf(spec).toReversed()) {
    const text = (version.edition && today.get(version.edition)) ?? (await oldText(version, spec, renderer));
    const from = history.at(-1);
    const diff = from && {
      url: `${spec.url}diff/${from.version.version}...${version.version}/`,
      from,
      rendered: await renderer.diff(from.text.published.source, text.published.source, 3),
    };
    history.push({ version, text, diff });
  }
  return history.reverse();
}
