import { maskerOf } from '../../source/secrets.ts';
import type { SpecChange } from '../../compare/catalogs.ts';
import type { Catalog } from '../../model/catalog.ts';
import { catalogAt } from '../../model/load-catalog.ts';
import type { Workspace } from '../../source/workspace.ts';
import type { RenderedDiff } from '../render/diff/render-diff.ts';
import type { Renderer } from '../render/renderer.ts';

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
  const { compareCatalogs } = await import('../../compare/catalogs.ts');
  const specs: Changes['specs'] = [];
  for (const change of compareCatalogs(catalogAt(workspace, commit, catalog), catalog).changes) {
    const { before, after, kind } = change;
    let diff: RenderedDiff | undefined;
    if (before && after && kind !== 'moved') {
      // A change that takes a credential out must not put it on show.
      const mask = await maskerOf([before.source, after.source]);
      diff = await renderer.diff(mask(before.source), mask(after.source), 4);
    }
    specs.push({ change, diff });
  }
  return { ref, specs };
}
