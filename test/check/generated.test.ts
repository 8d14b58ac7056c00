import fs from 'node:fs';
import { expect, test } from 'vitest';
import { GENERATED } from '../../scripts/generated-files.ts';

test.each(Object.entries(GENERATED))('%s is what `npm run generate` makes', async (name, text) => {
  expect(fs.readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8')).toBe(await text());
});
