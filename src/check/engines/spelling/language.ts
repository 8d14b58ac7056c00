import type { Meta } from '../../../model/header/meta.ts';

/** A page is English unless its header says otherwise. */
export function isEnglish({ entries }: Meta): boolean {
  const language = entries.find(({ key }) => /^lang$/i.test(key))?.values[0]?.text;
  return !language || /^en/i.test(language);
}
