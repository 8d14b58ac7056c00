import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Global set-up: all of a run's repositories lie in one folder, which goes when the run ends. */
export default function makeScratch() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specshelf-tests-'));
  process.env.SPECSHELF_TEST_SCRATCH = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
