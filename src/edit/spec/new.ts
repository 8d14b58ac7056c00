import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { Catalog } from '../../model/catalog.ts';
import { loadHistory } from '../../model/history/history.ts';
import { catalogOf } from '../../model/load-catalog.ts';
import { readLabel } from '../../model/header/meta.ts';
import { findCheckout } from '../../source/git.ts';
import { UserError } from '../../base/user-error.ts';
import type { Workspace } from '../../source/workspace.ts';
import { isTaken, writeInside } from '../write-inside.ts';
import { shallowNotes } from './committed.ts';
import { pathForNew, whyUnread } from './layout.ts';
import { specTemplate } from './template.ts';
import { asSlug, requireLine } from './user-text.ts';

/** Writes a raw spec under the next number. Returns what it did. */
export function createSpec(workspace: Workspace, typed: string, shortName?: string): string[] {
  const { root, config } = workspace;
  const title = requireLine(typed, 'title');
  if (readLabel(title))
    throw new UserError(`The title "${title}" would be read as a number and a name. Leave the number out.`);
  const slug = asSlug(requireLine(shortName ?? title, 'name'));
  const catalog = catalogOf(workspace);
  const number = String(highestNumber(workspace, catalog) + 1);

  const usual = pathForNew(number, slug, catalog);
  const included = config.include.map((glob) => posix.join(picomatch.scan(glob).base, posix.basename(usual)));
  const path = [usual, ...included].find((each) => !whyUnread(workspace, each));
  if (!path) throw new UserError(`The new spec belongs at ${usual}, which ${whyUnread(workspace, usual)}.`);
  if (isTaken(root, path)) throw new UserError(`The new spec belongs at ${path}, which exists already.`);
  const name = slug.toUpperCase();
  writeInside(root, path, specTemplate({ number, name, title }, config));
  return [`Created ${number}/${name}, a raw spec, in ${path}.`, ...shallowNotes(root)];
}

/** A number stays taken when its file is deleted, or cannot be read today. */
function highestNumber(workspace: Workspace, catalog: Catalog): number {
  const checkout = findCheckout(workspace.root);
  const head = 'head' in checkout ? checkout.head : undefined;
  // Uncached, since a shallow clone can be deepened under the same HEAD.
  const cache = 'shallow' in checkout && checkout.shallow ? undefined : workspace.cache;
  return [
    ...(head ? loadHistory({ ...workspace, cache }, head).stretches : []).map(({ number }) => number),
    ...catalog.pages.map(({ path, outline }) =>
      outline.refusal ? /^\d{1,15}\b/.exec(posix.basename(path))?.[0] : outline.meta.number,
    ),
  ].reduce((highest, number) => Math.max(highest, Number(number ?? 0)), 0);
}
