import type { Workspace } from '../../source/workspace.ts';
import type { Implementation, Standing } from '../../trace/reports.ts';
import type { Site } from '../site.ts';
import type { Link } from './names.ts';
import type { Text } from './texts.ts';

/** One implementation's column in a spec's table, with a cell for each requirement. */
export interface Column {
  name: string;
  /** The version that the report is of, its date and its commit. */
  about: string;
  cells: { state: Standing['state']; places: Link[] }[];
}

const MAX_PLACES = 3;

function placeLink({ file, line }: Standing['places'][number], { source }: Implementation, site: Site): Link {
  const text = `${file.split('/').at(-1)}:${line}`;
  const encoded = file.toWellFormed().split('/').map(encodeURIComponent).join('/');
  if (source) return { text, href: `${source.replace(/\/?$/, '/')}${encoded}#L${line}` };
  if (!site.catalog.files.has(file)) return { text };
  const inRepository = site.repository?.link('blob', file.toWellFormed());
  const copy = inRepository ? undefined : site.attachments.urlOfPath(file);
  return { text, href: inRepository ? `${inRepository}#L${line}` : copy && site.location.href(copy) };
}

/** For each edition that a report covers. */
export async function implementationsOf(workspace: Workspace, site: Site): Promise<Map<Text, Column[]>> {
  const tables = new Map<Text, Column[]>();
  if (!workspace.config.implementations?.length) return tables;
  const { readImplementations, standingsIn } = await import('../../trace/reports.ts');
  const implementations = readImplementations(workspace);
  for (const [page, text] of site.texts) {
    const spec = site.catalog.specOf(page);
    const { requirements } = text.rendered;
    if (!spec || requirements.length === 0) continue;
    const columns = implementations.flatMap((implementation): Column | [] => {
      const standingOf = standingsIn(implementation, spec.id);
      if (!standingOf) return [];
      const { name, date, commit, coverage } = implementation;
      const version = coverage.find((each) => each.spec === spec.id)?.version;
      const cells = requirements.map(({ id }) => {
        const { state, places } = standingOf(id, text.formerIds?.get(id));
        return {
          state,
          places: places.slice(0, MAX_PLACES).map((place) => placeLink(place, implementation, site)),
        };
      });
      return {
        name,
        cells,
        about: [version && `of ${version}`, date ?? 'undated', commit?.slice(0, 7)]
          .filter(Boolean)
          .join(' · '),
      };
    });
    if (columns.length > 0) tables.set(text, columns);
  }
  return tables;
}
