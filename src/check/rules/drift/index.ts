import type { Rule } from '../../rule.ts';

export const driftRules: Rule[] = [];
