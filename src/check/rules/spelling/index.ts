import { article } from './article.ts';
import { repeatedWord } from './repeated-word.ts';
import { unknownWord } from './unknown-word.ts';

export const spellingRules = [article, repeatedWord, unknownWord];
