import { specFile } from '../example-spec.ts';

/** A spec at `version` whose changelog has the given rows, each a version and a date. */
export function logged(version: string, ...rows: string[]): string {
  const table = rows.map((row) => `| ${row.replace(' ', ' | ')} | Changed. |`);
  return specFile(
    { version },
    ['## Changelog', '', '| Version | Date | Changes |', '| --- | --- | --- |', ...table].join('\n'),
  );
}
