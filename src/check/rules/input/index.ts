import { encoding } from './encoding.ts';
import { limit, unreadable } from './refused.ts';

export const inputRules = [unreadable, limit, encoding];
