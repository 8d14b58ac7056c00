import type { Rule } from '../../rule.ts';
import { example } from './example.ts';
import { fieldList } from './field-list.ts';
import { fieldTable } from './field-table.ts';
import { nearMiss } from './near-miss.ts';
import { removedName } from './removed-name.ts';

export const driftRules: Rule[] = [fieldTable, fieldList, example, nearMiss, removedName];
