import fs from 'node:fs';
import path from 'node:path';
import { formatBaseline, readBaseline } from '../../check/baseline.ts';
import { UserError } from '../../base/user-error.ts';
import type { Workspace } from '../../source/workspace.ts';
import type { OpenFile } from '../open-file.ts';
import { removeInside, writeInside } from '../write-inside.ts';

/** Saves `file` at another path, with the files that link to it. Its baseline entries follow it. */
export async function moveFile(
  workspace: Workspace,
  file: OpenFile,
  to: string,
  linking: OpenFile[],
): Promise<void> {
  const { root, config, snapshot } = workspace;
  const from = file.path;
  const [alias] =
    [...snapshot.files].find(([name, real]) => name !== real && [name, real].includes(from)) ?? [];
  if (alias) throw new UserError(`${from} is not moved, since that would break the symbolic link ${alias}.`);
  const known = (await readBaseline(workspace)) ?? [];

  // The old file goes last: if this is interrupted, no text is lost.
  writeInside(root, to, file.bytes);
  fs.chmodSync(path.join(root, to), fs.statSync(path.join(root, from)).mode);
  for (const each of linking) each.save();
  removeInside(root, from);
  if (!known.some((entry) => entry.file === from || entry.file === to)) return;
  const entries = known
    .filter((entry) => entry.file !== to)
    .map((entry) => (entry.file === from ? { ...entry, file: to } : entry));
  writeInside(root, config.baseline, formatBaseline(entries));
}
