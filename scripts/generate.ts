// Rewrites the files that are made from the code. A test fails while one of them is stale.
import fs from 'node:fs';
import path from 'node:path';
import { GENERATED } from './generated-files.ts';

for (const [name, text] of Object.entries(GENERATED)) {
  fs.writeFileSync(path.join(import.meta.dirname, '..', name), await text());
  console.log(`Wrote ${name}.`);
}
