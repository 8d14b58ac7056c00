import { Catalog } from '../../src/model/catalog.ts';
import { parseDocument } from '../../src/model/document.ts';
import { Page } from '../../src/model/page.ts';

export const ECHO = 'docs/1-echo.md';

/** A valid spec around `body`. Any key of `meta` goes into the front matter; `earlier` adds changelog rows. */
export function spec(
  body: string,
  { earlier = [], ...meta }: { earlier?: string[]; [key: string]: unknown } = {},
) {
  const keys = { number: 1, name: 'ECHO', title: 'Echo', status: 'draft', version: '0.1.0', ...meta };
  const front = Object.entries(keys).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}: ${value}`],
  );
  const rows = [keys.version, ...earlier].map((version) => `| ${version} | 2025-01-15 | Changed. |`);
  const changelog = ['| Version | Date | Changes |', '| --- | --- | --- |', ...rows].join('\n');
  return `---\n${front.join('\n')}\n---\n\n## Protocol\n\n${body}\n\n## Changelog\n\n${changelog}\n`;
}

export function parse(text: string, path = ECHO) {
  return parseDocument({ path, text });
}

/** A catalog with no disk and no history. */
export function catalogFrom(files: Record<string, string>, site?: string) {
  const paths = Object.keys(files).sort();
  const pages = paths
    .filter((path) => path.endsWith('.md'))
    .map((path) => new Page({ path, text: files[path]!, encoding: 'utf-8' }));
  return new Catalog({ pages, files: new Map(paths.map((path) => [path, path])), site });
}
