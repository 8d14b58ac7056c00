export const PARTS = ['major', 'minor', 'patch'] as const;

export type Part = (typeof PARTS)[number];

/** Keeps as many parts as it can: 0.3 goes to 0.4, 0.3.1 or 1.0. Nothing, if `version` is not made of numbers. */
export function nextVersion(version: string, part: Part): string | undefined {
  // A count of revisions, such as r5, has one part.
  const [, letters, count] = /^(r|rev)(\d+)$/i.exec(version) ?? [];
  if (count) return `${letters}${BigInt(count) + 1n}`;
  const [, core, suffix = ''] = /^(\d+(?:\.\d+)*)([a-z+_.-].*)?$/i.exec(version) ?? [];
  if (!core) return undefined;
  const raised = PARTS.indexOf(part);
  const numbers = core.split('.').map(BigInt);
  // A pre-release, such as 1.0.0-rc1, leads to its own release.
  if (/^[^+]/.test(suffix) && numbers.slice(raised + 1).every((number) => number === 0n)) return core;
  return Array.from({ length: Math.max(numbers.length, raised + 1) }, (_, at) =>
    at > raised ? 0n : (numbers[at] ?? 0n) + BigInt(at === raised),
  ).join('.');
}
