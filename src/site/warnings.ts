import type { Catalog } from '../model/catalog.ts';
import type { Outline } from '../model/document.ts';
import type { Text } from './content/texts.ts';
import { findSecrets, hideValues, secretValues, withoutSecrets } from '../source/secrets.ts';
import type { SourceFile } from '../source/source-file.ts';

/** Each warning, with the file that it quotes. */
export type Warnings = Map<string, SourceFile | undefined>;

const MAX_SHOWN = 10;

export function warningsOf(catalog: Catalog, old: Text[], note: string | undefined): Warnings {
  const warnings: Warnings = new Map(note ? [[note, undefined]] : []);
  const faultOf = ({ refusal, meta }: Outline): string | undefined =>
    refusal?.message ?? meta.errors[0]?.message;
  for (const { path, outline, source } of catalog.pages) {
    const fault = faultOf(outline);
    if (fault)
      warnings.set(`${path} ${outline.refusal ? 'is left out' : 'has broken metadata'}: ${fault}`, source);
  }
  for (const { published, masked } of old) {
    const { url, path, outline, source } = published;
    if (masked)
      warnings.set(`The old version ${url} of ${path} holds a credential, which is masked.`, source);
    const fault = faultOf(outline);
    if (fault) warnings.set(`The old version ${url} of ${path} is broken: ${fault}`, source);
  }
  for (const { page, declared, owner } of catalog.addresses.problems) {
    const fault = owner ? 'is taken' : 'cannot be part of the site';
    warnings.set(`${page.path}: the address "${declared.text}" ${fault}, and is left out.`, page.source);
  }
  return warnings;
}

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
