import fs from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { realPathInside } from '../source/root.ts';
import { UserError } from '../source/user-error.ts';

/** Writes a file whole or not at all, and never through a symbolic link that leaves the root. */
export function writeInside(root: string, name: string, content: string | Buffer): void {
  const location = path.resolve(root, name);
  let existing = location;
  while (!fs.lstatSync(existing, { throwIfNoEntry: false })) existing = path.dirname(existing);
  if (realPathInside(root, existing) === undefined)
    throw new UserError(`${name} leads outside the root, so it is not written.`);
  fs.mkdirSync(path.dirname(location), { recursive: true });
  writeFileAtomic.sync(location, content);
}
