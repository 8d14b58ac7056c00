import type { Example } from '../../rule.ts';

export const EXAMPLE_PATH = 'docs/1-echo.md';

/** A small spec. Each of `versions` has a changelog row, and the first is the spec's own. */
export function exampleSpec(body: string, status: string, versions: string[], more = ''): string {
  const rows = versions.map((version) => `| ${version} | 2025-01-15 | Revised. |\n`).join('');
  const head = `---\nnumber: 1\nname: ECHO\ntitle: Echo\nstatus: ${status}\nversion: ${versions[0]}\n${more}---\n`;
  return `${head}\n${body}\n\n## Changelog\n\n| Version | Date | Changes |\n| --- | --- | --- |\n${rows}`;
}

export function edited(before: string, after: string): Example {
  return { before: { [EXAMPLE_PATH]: before }, files: { [EXAMPLE_PATH]: after } };
}
