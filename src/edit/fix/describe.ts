import { count } from '../../base/plural.ts';
import type { FileFix } from './fix.ts';

const MOST_LINES = 5;

/** What was done and what was left, a sentence a line. */
export function describeFixes(files: readonly FileFix[]): string[] {
  const fixed = files.filter(({ applied }) => applied > 0);
  return [
    ...fixed.map(({ path, applied }) => `Fixed ${count(applied, 'finding')} in ${path}.`),
    ...files.flatMap(({ refusal }) => (refusal ? `Not fixed: ${refusal}` : [])),
    ...files.flatMap(describeUnsafe),
    ...(files.length === 0 ? ['Nothing to fix.'] : []),
  ];
}

function describeUnsafe({ path, unsafe }: FileFix): string[] {
  return [...Map.groupBy(unsafe, ({ rule }) => rule)].map(([rule, findings]) => {
    const lines = [...new Set(findings.map(({ line }) => line))];
    const more = lines.length > MOST_LINES ? ` and ${lines.length - MOST_LINES} more` : '';
    const where = `${lines.length > 1 ? 'lines' : 'line'} ${lines.slice(0, MOST_LINES).join(', ')}${more}`;
    return `Left ${path} alone at ${where}: the fix for ${rule} could change the meaning.`;
  });
}
