import type { Rule } from '../../rule.ts';

export const changeRules: Rule[] = [];
