import type { Details, Rule } from '../../../../src/check/rule.ts';
import type { Catalog } from '../../../../src/model/catalog.ts';
import type { Range } from '../../../../src/base/range.ts';
import { DEFAULT_CONFIG } from '../../../../src/source/config.ts';

export interface Found extends Details {
  rule: string;
  path: string;
  range: Range;
  /** The text that is marked. */
  at: string;
  message: string;
}

/** Runs cross-file rules alone, with no disk. */
export function found(rules: Rule[], catalog: Catalog, base?: Catalog) {
  const all: Found[] = [];
  for (const rule of rules) {
    rule.checkProject!(
      { config: DEFAULT_CONFIG, catalog, wordlist: undefined, base },
      (path, range, message, details) => {
        const at = catalog.page(path)!.source.text.slice(range.start, range.end);
        all.push({ rule: rule.id, path, range, at, message, ...details });
      },
    );
  }
  return all.sort((a, b) => a.range.start - b.range.start);
}
