import { saysItIsSpec } from '../../../model/header/meta.ts';
import { keywordsOf } from '../../../model/keywords.ts';
import { defineRule } from '../../rule.ts';

export const mixedCase = defineRule({
  id: 'keyword/mixed-case',
  why: 'Only upper-case keywords bind, so "MUST not" can be read as "MUST".',
  examples: {
    wrong: [
      'A server MUST not log the token.',
      'A server **SHOULD**\nnot wait.',
      'It SHOULd wait.',
      'It must NOT wait.',
    ],
    right: [
      'A server MUST NOT log the token. It must not matter.',
      { files: { 'README.md': 'You should NOT edit it.\n' } },
    ],
  },
  check(document, report) {
    const keywords = keywordsOf(document);
    // On a page that is no spec and has no keyword, "should NOT" is only emphasis.
    if (!saysItIsSpec(document.meta) && keywords.every(({ text }) => /^([a-z]+ NOT|NOT [a-z]+)$/.test(text)))
      return;
    for (const { text, range, passage, from, to } of keywords) {
      const lower = /\S*[a-z]\S*/.exec(passage.prose.slice(from, to));
      if (!lower) continue;
      // Only the one word is replaced, so that emphasis and line ends between the two stay.
      const word = passage.locate(from + lower.index, from + lower.index + lower[0].length);
      const whole = document.text.slice(word.start, word.end) === lower[0];
      const fix = whole ? { ...word, text: lower[0].toUpperCase() } : undefined;
      report(range, `"${text}" mixes cases; write "${text.toUpperCase()}".`, {
        fix,
        suggestion: text.toUpperCase(),
      });
    }
  },
});
