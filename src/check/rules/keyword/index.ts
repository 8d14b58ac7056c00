import { mixedCase } from './mixed-case.ts';
import { notice } from './notice.ts';
import { undefinedForm } from './undefined.ts';
import { verb } from './verb.ts';

export const keywordRules = [mixedCase, notice, undefinedForm, verb];
