import { currentVersion } from './current-version.ts';
import { ambiguousDate, date } from './date.ts';
import { duplicate } from './duplicate.ts';
import { erratum } from './erratum.ts';
import { missing } from './missing.ts';
import { order } from './order.ts';

export const changelogRules = [missing, currentVersion, duplicate, order, date, ambiguousDate, erratum];
