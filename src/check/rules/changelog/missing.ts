import { saysItIsSpec } from '../../../model/header/meta.ts';
import { defineRule } from '../../rule.ts';
import { specFile } from '../example-spec.ts';
import { placeOf } from '../meta/place.ts';
import { logged } from './example.ts';

export const missing = defineRule({
  id: 'changelog/missing',
  why: 'An implementer who upgrades starts from the changelog.',
  examples: { wrong: [specFile()], right: [logged('0.1.0', '0.1.0 2025-01-15')] },
  check({ meta, changelog }, report) {
    if (!saysItIsSpec(meta) || changelog) return;
    report(
      placeOf(meta, 'version'),
      'This spec has no changelog. Add a "Changelog" section with a table of Version, Date and Changes.',
    );
  },
});
