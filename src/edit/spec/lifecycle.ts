import { commonest } from '../../base/commonest.ts';
import { nearest, didYouMean } from '../../base/nearest.ts';
import { UserError } from '../../base/user-error.ts';
import type { Catalog } from '../../model/catalog.ts';
import { statusEntryOf } from '../../model/header/meta.ts';
import type { Page } from '../../model/page.ts';
import { isLifecycleStatus, isLive, LIFECYCLE, stageOf } from '../../model/status.ts';
import type { Config } from '../../source/config.ts';

// A repository's statuses are those of its config, or else those that its specs show.

const OURS: readonly string[] = LIFECYCLE.filter((status) => status !== 'deleted');

const same = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

function statusesIn({ specs }: Catalog): string[] {
  return specs.flatMap(({ editions }) => editions.flatMap(({ outline }) => outline.meta.status ?? []));
}

/** Whether most specs go by raw, draft and stable. A lone "draft" is in every lifecycle, so it says nothing. */
function hasOurLifecycle(catalog: Catalog): boolean {
  const telling = statusesIn(catalog).filter((status) => status !== 'draft' && status !== 'deprecated');
  return telling.filter(isLifecycleStatus).length * 2 >= telling.length;
}

/** The status as the repository's headers write it. */
export function spelled(status: string, catalog: Catalog): string {
  const written = catalog.specs.flatMap(({ meta }) => statusEntryOf(meta.entries)?.values[0]?.text ?? []);
  return (
    commonest(
      written.filter((each) => same(each, status)),
      String,
    )[0] ?? status
  );
}

/** The status that a spec starts with. Nothing, if the repository's specs have none. */
export function firstStatus(catalog: Catalog, { lifecycle }: Config): string | undefined {
  if (lifecycle) return lifecycle[0];
  const statuses = statusesIn(catalog);
  if (statuses.includes('raw')) return 'raw';
  const first = catalog.specs.flatMap(
    (spec) => catalog.statusChangesOf(spec)[0]?.from ?? spec.meta.status ?? [],
  );
  const early = first.filter((status) => stageOf(status) === 'early');
  const drafts = early.filter((status) => /draft|propos|idea/i.test(status));
  return (
    commonest(drafts.length > 0 ? drafts : early, (each) => each.toLowerCase())[0] ?? (statuses[0] && 'draft')
  );
}

/** Where specs most often went from a status, other than to their end or back. */
function stepInHistory(from: string, catalog: Catalog): string | undefined {
  const moves = catalog.specs.flatMap((spec) => catalog.statusChangesOf(spec));
  const times = (a: string, b: string): number =>
    moves.filter((move) => same(move.from, a) && same(move.to, b)).length;
  const onward = moves.filter(
    ({ from: was, to }) =>
      same(was, from) && isLive(to) && !/^(stagnant|deferred)$/i.test(to) && times(was, to) > times(to, was),
  );
  // Some specs skip a step, so one that others reach from a nearer status is not the next.
  const next = onward.filter(({ to }) => !onward.some((other) => times(other.to, to) > times(to, other.to)));
  return commonest(next, ({ to }) => to.toLowerCase())[0]?.to;
}

/** The status that `page` is promoted to: the one that is `asked` for, or else the next one. */
export function nextStatus(page: Page, catalog: Catalog, { lifecycle }: Config, asked?: string): string {
  const { status } = page.outline.meta;
  const label = catalog.labelOf(page);
  if (asked !== undefined) {
    const found = lifecycle ? lifecycle.find((each) => same(each, asked)) : asked;
    if (same(asked, status)) throw new UserError(`${label} is ${status} already.`);
    if (found) return found;
    const guess = didYouMean(nearest(asked, lifecycle ?? []));
    throw new UserError(`"${asked}" is not in the config's lifecycle: ${lifecycle?.join(', ')}.${guess}`);
  }
  if (status === undefined)
    throw new UserError(`${page.path} has no status. Give it one with --to, such as --to draft.`);
  const steps = lifecycle ?? (hasOurLifecycle(catalog) ? OURS : undefined);
  const at = steps?.findIndex((each) => same(each, status)) ?? -1;
  const next = at >= 0 ? steps?.[at + 1] : lifecycle ? undefined : stepInHistory(status, catalog);
  if (next) return next;
  const known = steps
    ? `The steps are ${steps.join(', ')}.`
    : 'The history shows none, and the config has no "lifecycle".';
  throw new UserError(`${label} is ${status}, and no step follows that. ${known} Name the status with --to.`);
}
