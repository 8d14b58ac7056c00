import type { Rule } from '../../rule.ts';

export const protoRules: Rule[] = [];
