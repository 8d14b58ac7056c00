import { slug } from 'github-slugger';
import { identityOf, type Meta } from './header/meta.ts';
import { isHousekeeping } from './header/names.ts';
import { ownersOfFolders } from './identity/chapters.ts';
import { claimsOf } from './identity/claims.ts';
import { assignIds, type Identified } from './identity/ids.ts';
import { labeller } from './identity/labels.ts';
import { ownFolderOf, sortOut } from './identity/same-id.ts';
import type { Page } from './page.ts';
import { maturity } from './status.ts';
import { compareVersions } from './version-number.ts';

export interface Spec {
  /** "6", "7D" or "noise". Only by mistake do two specs share one. */
  id: string;
  /** Its id within its series, which `id` may have to qualify; absent for a spec that goes by its name. */
  serial: string | undefined;
  /** In capitals, such as "TOK". */
  series: string | undefined;
  /** "6/PAYLOADS", "TOK-7D", or the title of a spec that goes by its name. */
  readonly label: string;
  /** Equal for one spec in two states of a repository. */
  identity: string;
  /** `/spec/6/`. A spec that shares its id with a more mature one has `/spec/6-name/`. */
  url: string;
  /** The most mature live edition, and its metadata. */
  current: Page;
  meta: Meta;
  /** The files that hold it: `current` first, and archived copies last. */
  editions: Page[];
  /** The other files that belong to it, translations too. */
  chapters: Page[];
}

/** What a file was taken for, and on what evidence. */
export interface Role {
  kind: 'spec' | 'edition' | 'older edition' | 'chapter' | 'translation' | 'page' | 'housekeeping';
  spec?: Spec;
  why: string;
}

export interface Identification {
  specs: Spec[];
  roles: Map<Page, Role>;
}

function byPrecedence({ page: a }: Identified, { page: b }: Identified): number {
  return maturity(b.outline.meta.status) - maturity(a.outline.meta.status);
}

function newestFirst({ page: a }: Identified, { page: b }: Identified): number {
  return compareVersions(b.outline.meta.version ?? '', a.outline.meta.version ?? '');
}

const natural = new Intl.Collator('en', { numeric: true });

/** By number, where 5A follows 59; then the lesser series; then by name. */
export function compareSpecs(a: Spec, b: Spec): number {
  const keyOf = ({ id, serial }: Spec): string =>
    serial === undefined
      ? '~'
      : id.slice(0, id.indexOf(serial)) + serial.replace(/^\w+/, (whole) => whole.padStart(15, '0'));
  const [left, right] = [keyOf(a), keyOf(b)];
  return Number(left > right) - Number(left < right) || natural.compare(a.id, b.id);
}

/** Says which files are specs, and what each of the others is. `patterns` replace the guess. */
export function identify(pages: Page[], patterns?: string[]): Identification {
  const roles = new Map<Page, Role>();
  const folders = new Map<string, Spec>();
  const labelOf = labeller(pages);
  const urls = new Set<string>();

  function specOf(editions: Identified[]): Spec {
    const [first] = editions.sort((a, b) => byPrecedence(a, b) || newestFirst(a, b)) as [Identified];
    const { id, number, series, page: current } = first;
    const { meta } = current.outline;
    const named = `/spec/${id}-${slug(meta.name ?? meta.title).slice(0, 80)}`;
    let url = `/spec/${id}/`;
    for (let nth = 1; urls.has(url); nth++) url = nth === 1 ? `${named}/` : `${named}-${nth}/`;
    urls.add(url);
    let label: string | undefined;
    const spec: Spec = {
      ...{ id, serial: number, series, url, current, meta, editions: [], chapters: [] },
      identity: identityOf(id, number && meta.name),
      get label(): string {
        return (label ??= labelOf(first));
      },
    };
    for (const claim of editions) {
      add(spec, claim.page, claim === first ? 'spec' : 'edition', claim.why);
      folders.set(ownFolderOf(claim), spec);
    }
    return spec;
  }

  function add(spec: Spec, page: Page, kind: Role['kind'], why: string): void {
    roles.set(page, { kind, spec, why });
    (kind === 'chapter' || kind === 'translation' ? spec.chapters : spec.editions).push(page);
  }

  const claims = assignIds(claimsOf(pages, patterns));
  const specs = [...Map.groupBy(claims, ({ id }) => id).values()].flatMap((group) => {
    const { texts, older, chapters, translations } = sortOut(group);
    const nameOf = ({ id, number, page }: Identified): string =>
      identityOf(id, number && page.outline.meta.name);
    const rivals = [...Map.groupBy(texts.sort(byPrecedence), nameOf).values()].map(specOf);
    const [spec] = rivals as [Spec];
    for (const { page, why } of older.sort(newestFirst))
      add(spec, page, 'older edition', `${why}, and it lies in an archive`);
    for (const { page } of chapters)
      add(spec, page, 'chapter', `it has that number too, and accompanies ${spec.current.path}`);
    for (const { page, why } of translations) add(spec, page, 'translation', `${why}, in another language`);
    return rivals;
  });

  const ownerOf = ownersOfFolders(specs, folders);
  const why = patterns
    ? 'it does not match "specs" in the config'
    : 'it has no id, and no status, version or editor';
  for (const page of pages.filter((each) => !roles.has(each))) {
    const owner = ownerOf(page.path);
    if (isHousekeeping(page.path)) roles.set(page, { kind: 'housekeeping', why: 'by its name' });
    else if (owner) add(owner, page, 'chapter', "it lies in that spec's folder");
    else roles.set(page, { kind: 'page', why });
  }
  return { specs: specs.sort(compareSpecs), roles };
}
