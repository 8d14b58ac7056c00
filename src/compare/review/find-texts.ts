import { UserError } from '../../base/user-error.ts';
import type { Catalog } from '../../model/catalog.ts';
import { catalogAt } from '../../model/load-catalog.ts';
import type { Page, Published } from '../../model/page.ts';
import type { Spec } from '../../model/specs.ts';
import { readVersion, versionKey } from '../../model/version-number.ts';
import { findCheckout, shallowHint } from '../../source/git-checkout.ts';
import type { Workspace } from '../../source/workspace.ts';

/** A spec, or a page that is none, with its text of today. */
export interface Subject {
  spec: Spec | undefined;
  today: Page;
}

export function findSubject(catalog: Catalog, given: string): Subject {
  const page = catalog.page(given.replace(/^\.\//, ''));
  const spec = page
    ? catalog.specOf(page)
    : (catalog.specsNamed(given)[0] ??
      catalog.specsNamed(given.replace(/\/.*/, ''))[0] ??
      catalog.timeline.removed.find(({ id }) => id === given));
  const today = page ?? spec?.current;
  if (!today)
    throw new UserError(`No spec has the id, label or path "${given}". \`specshelf list\` shows them.`);
  return { spec, today };
}

/** The text that a version, a day or a release names, in that order. A day means the revision in force. */
export function findText(
  workspace: Workspace,
  catalog: Catalog,
  { spec, today }: Subject,
  name: string,
): Published {
  const versions = spec ? catalog.versionsOf(spec) : [];
  const revisions = spec ? catalog.timeline.revisionsOf(spec) : [];
  const wanted = readVersion(name) ?? '';
  const named = <Text extends { version: string }>(all: Text[]): Text | undefined =>
    all.find(({ version }) => version === wanted) ??
    all.find(({ version }) => wanted && versionKey(version) === versionKey(wanted));
  const version = named(versions);
  if (version) return version;

  const { releases } = catalog;
  const day = /^\d{4}-\d\d-\d\d$/.test(name) ? name : undefined;
  const release = releases.find(({ tag }) => tag === name) ?? (day ? undefined : named(releases));
  if (release) {
    const then = catalogAt(workspace, release.commit, catalog);
    const page =
      then.specsWithId(spec?.id)[0]?.current ??
      then.page(today.path) ??
      then.pages.find(({ path }) => catalog.timeline.pageOnceAt(path) === today);
    if (!page) throw new UserError(`The release ${release.version} does not have ${today.path}.`);
    return page;
  }
  const dated = [...versions, ...revisions].filter(({ date }) => day && date && date <= day);
  const [inForce] = dated.sort((a, b) => (b.date ?? '').localeCompare(a.date ?? ''));
  if (inForce) return inForce;

  const known = [
    versions.length > 0 && `It has ${versions.map((each) => each.version).join(', ')}.`,
    revisions.length > 0 &&
      `Its revisions are the days from ${revisions.at(-1)?.date} to ${revisions[0]?.date}.`,
    releases.length > 0 &&
      `The latest releases are ${releases
        .slice(0, 8)
        .map((each) => each.version)
        .join(', ')}.`,
  ].filter(Boolean);
  const checkout = findCheckout(workspace.root);
  const absent = 'absent' in checkout ? ` Older versions come from git, and ${checkout.absent}.` : '';
  throw new UserError(
    `${spec ? `Spec ${spec.id}` : today.path} has no version "${name}". ${known.join(' ') || 'It has never had one.'}${shallowHint(workspace.root)}${absent}`,
  );
}
