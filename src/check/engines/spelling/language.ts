import type { Meta } from '../../../model/header/meta.ts';

/** A page is English unless its header says otherwise. */
export function isEnglish({ lang }: Meta): boolean {
  return !lang || /^en(-|$)/i.test(lang);
}
