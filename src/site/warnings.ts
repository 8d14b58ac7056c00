import { findSecrets, hideValues, secretValues, withoutSecrets } from '../source/secrets.ts';
import type { SourceFile } from '../source/source-file.ts';

/** Each warning, with the file that it quotes. */
export type Warnings = Map<string, SourceFile | undefined>;

const MAX_SHOWN = 10;

/** Some credentials are known only by the words around them, so the quoted file is searched as well. */
async function masked([warning, source]: [string, SourceFile | undefined]): Promise<string> {
  const values = source ? secretValues(source.text, await findSecrets(source.text)) : [];
  return withoutSecrets(hideValues(warning, values));
}

/** The first few warnings, with no credential in them, and how many more there are. */
export async function warningsToShow(warnings: Warnings): Promise<string[]> {
  const shown = await Promise.all([...warnings].slice(0, MAX_SHOWN).map(masked));
  const more = warnings.size - shown.length;
  return more > 0 ? [...shown, `… and ${more} more; \`specshelf check\` lists the mistakes.`] : shown;
}
