import { compareCatalogs, type SpecChange } from '../../../compare/catalogs.ts';
import { entriesFor, type Field } from '../../../model/header/entry.ts';
import { statusEntryOf, type Meta } from '../../../model/header/meta.ts';
import type { Page } from '../../../model/page.ts';
import type { Range } from '../../../base/range.ts';
import type { Spec } from '../../../model/specs.ts';
import { isLifecycleStatus, stageOf } from '../../../model/status.ts';
import { compareVersions } from '../../../model/version-number.ts';
import type { Project } from '../../rule.ts';
import { comparePages } from '../../../compare/pages.ts';

/** A file of a spec that the base has in another state, with the metadata of both. */
export type Edit = Extract<SpecChange, { kind: 'changed' | 'moved' | 'edition' }> & {
  label: string;
  was: Meta;
  now: Meta;
  /** The whole spec at the base. */
  predecessor: Spec;
};

export function editsOf({ base, catalog }: Project): Edit[] {
  if (!base) return [];
  const { changes, predecessors } = compareCatalogs(base, catalog);
  return changes.flatMap((change) => {
    const predecessor = predecessors.get(change.spec);
    if (!change.comparison || !predecessor) return [];
    const [was, now] = [change.before.outline.meta, change.after.outline.meta];
    return [{ ...change, label: change.spec.label, was, now, predecessor }];
  });
}

/** An edit of any published text. A chapter goes by the version and the status of its spec. */
export type TextEdit = Pick<Edit, 'kind' | 'before' | 'after' | 'comparison' | 'label' | 'was' | 'now'> &
  Partial<Pick<Edit, 'spec' | 'predecessor'>> & {
    /** The file that holds its version and status. */
    header: Page;
  };

export function textEditsOf(project: Project): TextEdit[] {
  const { base, catalog } = project;
  if (!base) return [];
  const published = new Set(catalog.published);
  const pages = comparePages(base, catalog).flatMap((change): TextEdit | [] => {
    if (change.kind !== 'changed' || !published.has(change.after)) return [];
    const spec = catalog.roleOf(change.after).kind === 'chapter' ? catalog.parentOf(change.after) : undefined;
    const was = ((spec && base.parentOf(change.before)?.current) ?? change.before).outline.meta;
    const header = spec?.current ?? change.after;
    return { ...change, spec, header, label: catalog.labelOf(header), was, now: header.outline.meta };
  });
  return [...editsOf(project).map((edit) => ({ ...edit, header: edit.after })), ...pages];
}

/** Stable, or final, or whatever the repository calls that. */
export function isSettled({ status }: Meta): boolean {
  return stageOf(status) === 'settled';
}

/** Whether implementers were told that they could rely on the text. In other lifecycles, only a settled one binds. */
export function isBound({ was, now }: Pick<Edit, 'was' | 'now'>): boolean {
  const free = was.status === 'raw' || was.status === 'deleted' || now.status === 'deleted';
  return (isLifecycleStatus(was.status) || isSettled(was)) && !free;
}

export function isRaised({ was, now }: Pick<Edit, 'was' | 'now'>): boolean {
  return now.version !== undefined && (!was.version || compareVersions(now.version, was.version) > 0);
}

export function isNormative({ comparison: { impact } }: Pick<Edit, 'comparison'>): boolean {
  return impact === 'normative' || impact === 'breaking';
}

/** Where a page gives a field; the top of the file if it does not. */
export function rangeOfField({ outline }: Page, field: Field): Range {
  const { entries, stated } = outline.meta;
  const own =
    field === 'status'
      ? statusEntryOf(entries)
      : entries.find(({ key }) => field === 'number' && key === stated?.key);
  return (own ?? entriesFor(entries, field)[0])?.values[0]?.range ?? { start: 0, end: 0 };
}
