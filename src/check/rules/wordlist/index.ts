import { duplicate } from './duplicate.ts';
import { order } from './order.ts';
import { typo } from './typo.ts';
import { unused } from './unused.ts';

export const wordlistRules = [duplicate, order, typo, unused];
