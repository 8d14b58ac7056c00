import type { SpecChange } from '../compare/catalogs.ts';
import type { Catalog } from '../model/catalog.ts';
import { catalogAt } from '../model/load-catalog.ts';
import type { Page } from '../model/page.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Workspace } from '../source/workspace.ts';
import type { RenderedDiff } from './diff/render-diff.ts';
import type { Renderer } from './renderer.ts';

/** What the working tree changes against a base. */
export interface Changes {
  ref: string;
  specs: { change: SpecChange; diff?: RenderedDiff }[];
}

export async function changesSince(
  { ref, commit }: { ref: string; commit: string },
  workspace: Workspace,
  catalog: Catalog,
  renderer: Renderer,
): Promise<Changes> {
  const { compareCatalogs } = await import('../compare/catalogs.ts');
  const { withoutSecrets } = await import('../check/secrets.ts');
  // A change that takes a credential out must not put it on show.
  const masked = async ({ source }: Page): Promise<SourceFile> => ({
    ...source,
    text: await withoutSecrets(source.text),
  });
  const specs: Changes['specs'] = [];
  for (const change of compareCatalogs(catalogAt(workspace, commit, catalog), catalog).changes) {
    const { before, after, kind } = change;
    const compared = before && after && kind !== 'moved';
    const diff = compared && (await renderer.diff(await masked(before), await masked(after), 4));
    specs.push({ change, diff: diff || undefined });
  }
  return { ref, specs };
}
