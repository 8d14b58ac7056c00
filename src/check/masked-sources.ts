import type { Catalog } from '../model/catalog.ts';
import { catalogAt } from '../model/load-catalog.ts';
import { CONFIG_FILE, DEFAULT_CONFIG } from '../source/config.ts';
import { readInside } from '../source/root.ts';
import { readCommit } from '../source/snapshot.ts';
import type { SourceFile } from '../source/source-file.ts';
import { UserError } from '../base/user-error.ts';
import type { Workspace } from '../source/workspace.ts';
import { hideValues, withoutSecrets } from '../source/secrets.ts';

/** The catalog at `commit`, with no credential in its files. `current` must be masked already. */
export async function maskedCatalogAt(
  workspace: Workspace,
  commit: string,
  current: Catalog,
  hidden: string[] = [],
): Promise<Catalog> {
  const snapshot = readCommit(workspace.root, commit, workspace.config);
  for (const file of snapshot.markdown) {
    if (current.page(file.path)?.source.text === file.text) continue;
    file.text = hideValues(await withoutSecrets(file.text), hidden);
  }
  return catalogAt(workspace, commit, current, snapshot);
}

/** The wordlist, which may have been given a token in order to quiet a spelling check. */
export async function maskedWordlist(
  { root, config }: Workspace,
  hidden: string[],
): Promise<SourceFile | undefined> {
  const file = readInside(root, config.wordlist);
  if (!file && config.wordlist !== DEFAULT_CONFIG.wordlist) {
    throw new UserError(`${CONFIG_FILE} names the wordlist ${config.wordlist}, which does not exist.`);
  }
  if (!file) return undefined;
  const text = /\S{20}/.test(file.text) ? await withoutSecrets(file.text) : file.text;
  return { ...file, text: hideValues(text, hidden) };
}
