import { compareCatalogs, type SpecChange } from '../../../compare/catalogs.ts';
import { entriesFor, type Field } from '../../../model/header/entry.ts';
import { labelOf, type Meta } from '../../../model/header/meta.ts';
import type { Page } from '../../../model/page.ts';
import type { Range } from '../../../base/range.ts';
import type { Spec } from '../../../model/specs.ts';
import { isLifecycleStatus } from '../../../model/status.ts';
import { compareVersions } from '../../../model/version-number.ts';
import type { Project } from '../../rule.ts';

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
    return [{ ...change, label: labelOf(now), was, now, predecessor }];
  });
}

/** Whether implementers were told that they could rely on the text. A status of another lifecycle binds nobody. */
export function isBound({ was, now }: Edit): boolean {
  const free = was.status === 'raw' || was.status === 'deleted' || now.status === 'deleted';
  return isLifecycleStatus(was.status) && !free;
}

export function isRaised({ was, now }: Edit): boolean {
  return now.version !== undefined && (!was.version || compareVersions(now.version, was.version) > 0);
}

export function isNormative({ comparison: { impact } }: Edit): boolean {
  return impact === 'normative' || impact === 'breaking';
}

/** Where a page gives a field; the top of the file if it does not. */
export function rangeOfField({ outline }: Page, field: Field): Range {
  return entriesFor(outline.meta.entries, field)[0]?.values[0]?.range ?? { start: 0, end: 0 };
}
