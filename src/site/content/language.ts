import { once } from '../../base/once.ts';
import type { Published } from '../../model/page.ts';

/** These scripts put no space between words, so search finds nothing in them unless it knows the language. */
const UNSPACED: [string, RegExp][] = [
  ['ja', /[\p{Script=Hiragana}\p{Script=Katakana}]/gu],
  ['zh', /\p{Script=Han}/gu],
  ['th', /\p{Script=Thai}/gu],
];

const RIGHT_TO_LEFT = /^(Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/;

/** What the text declares; else what its script gives away; else English. */
export const languageOf: (text: Published) => string = once(({ outline, source }) => {
  const sample = source.text.slice(0, 2000);
  const shareOf = (script: RegExp): number => (sample.match(script)?.length ?? 0) / sample.length;
  return outline.meta.lang ?? UNSPACED.find(([, script]) => shareOf(script) > 0.1)?.[0] ?? 'en';
});

export function directionOf(language: string): 'rtl' | undefined {
  try {
    return language !== 'en' && RIGHT_TO_LEFT.test(new Intl.Locale(language).maximize().script ?? '')
      ? 'rtl'
      : undefined;
  } catch {
    return undefined;
  }
}
