import ignore from 'ignore';
import { insertion } from '../edit/edits.ts';
import { OpenFile } from '../edit/open-file.ts';

const ENTRIES = ['node_modules/', 'dist/', '.specshelf/'];

/** Appends to .gitignore the folders that it does not cover yet, and returns them. */
export function addIgnoreEntries(root: string): string[] {
  const file = new OpenFile(root, '.gitignore');
  const rules = ignore().add(file.text);
  const missing = ENTRIES.filter((folder) => !rules.ignores(`${folder}any`));
  if (missing.length === 0) return [];
  const lead = /[^\n]$/.test(file.text) ? '\n' : '';
  file.edit([insertion(file.text.length, `${lead}${missing.join('\n')}\n`)]).save();
  return missing;
}
