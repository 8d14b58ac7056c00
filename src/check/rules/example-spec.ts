/** A small spec file for a rule's examples. `keys` add to its front matter, or replace or remove a key. */
export function specFile(keys: Record<string, string | number | undefined> = {}, body = 'Text.'): string {
  const all = { number: 1, name: 'ECHO', title: 'Echo', status: 'draft', version: '0.1.0', ...keys };
  const lines = Object.entries(all).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${value}`.trimEnd(),
  );
  return `---\n${lines.join('\n')}\n---\n\n${body}\n`;
}
