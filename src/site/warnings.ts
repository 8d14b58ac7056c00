import type { Outline } from '../model/document.ts';
import { allTextsOf } from './content/arrange.ts';
import type { Site } from './site.ts';
import type { Renderer } from './render/renderer.ts';
import { hideValues, secretValues } from '../source/secrets.ts';
import type { SourceFile } from '../source/source-file.ts';

/** Each warning, with the file that it quotes. */
export type Warnings = Map<string, SourceFile | undefined>;

const MAX_SHOWN = 10;

/** Adds what is known before any page is made. */
export function addWarnings(site: Site): void {
  const { catalog, warnings, releases } = site;
  const faultOf = ({ refusal, meta }: Outline): string | undefined =>
    refusal?.message ?? meta.errors[0]?.message;
  for (const { path, outline, source } of catalog.pages) {
    const fault = faultOf(outline);
    if (fault)
      warnings.set(`${path} ${outline.refusal ? 'is left out' : 'has broken metadata'}: ${fault}`, source);
  }
  for (const { published, masked, commit } of allTextsOf(site)) {
    const { url, path, outline, source } = published;
    if (masked)
      warnings.set(`The old version ${url} of ${path} holds a credential, which is masked.`, source);
    // Nobody chose to publish a revision, and nobody can mend it.
    const fault = commit && outline.meta.version && faultOf(outline);
    if (fault) warnings.set(`The old version ${url} of ${path} is broken: ${fault}`, source);
  }
  for (const { version, site } of releases) {
    for (const [{ path, source }, { masked }] of site.texts)
      if (masked) warnings.set(`${path} in release ${version} holds a credential, which is masked.`, source);
  }
  for (const { page, declared, owner } of catalog.addresses.problems) {
    const fault = owner ? 'is taken' : 'cannot be part of the site';
    warnings.set(`${page.path}: the address "${declared.text}" ${fault}, and is left out.`, page.source);
  }
}

const PAGES_LIMIT_BYTES = 1e9;

/** What a maintainer should know of a whole build. */
export function closingNotes({ catalog }: Pick<Site, 'catalog'>, bytes: number): string[] {
  const none =
    'No file was taken for a spec, so none has an id, a permalink or a history of its own. `specshelf list --why` says why; to name them, set "specs" in the config, such as ["spec/*.md"].';
  const large = `The site is ${Math.round(bytes / 1e6)} MB, and GitHub Pages takes 1 GB. To publish less history, set "revisions": { "since": "YYYY-MM-DD" } or "releases": { "tags": "v2*" } in the config.`;
  return [...(catalog.specs.length === 0 ? [none] : []), ...(bytes > 0.8 * PAGES_LIMIT_BYTES ? [large] : [])];
}

/** Some credentials are known only by the words around them, so the quoted file is searched as well. */
async function masked(
  [warning, source]: [string, SourceFile | undefined],
  renderer: Renderer,
): Promise<string> {
  const values = source ? secretValues(source.text, await renderer.secrets(source)) : [];
  return renderer.masked(hideValues(warning, values));
}

/** The first few warnings, with no credential in them, and how many more there are. */
export async function warningsToShow(warnings: Warnings, renderer: Renderer): Promise<string[]> {
  const shown = await Promise.all([...warnings].slice(0, MAX_SHOWN).map((each) => masked(each, renderer)));
  const more = warnings.size - shown.length;
  return more > 0 ? [...shown, `… and ${more} more; \`specshelf check\` lists the mistakes.`] : shown;
}
