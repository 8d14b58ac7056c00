import { defineRule } from '../../rule.ts';

export const unknownWord = defineRule({
  id: 'spelling/unknown-word',
  why: "Prose is checked against cspell's English and technical dictionaries and the wordlist; code, addresses and hex are not. A listed word passes in any letter case, and as a plural or possessive.",
  examples: {
    wrong: ['Drop the recieved bundle.', 'Send teh reply.'],
    right: [
      'Drop the received bundle, and clear `sndr_pk`.',
      { files: { 'notes.md': "Ask for Zorblat's key.\n", 'wordlist.txt': 'Zorblat\n' } },
    ],
  },
});
