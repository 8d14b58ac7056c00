import { contents } from './contents.ts';
import { empty } from './empty.ts';
import { number } from './number.ts';
import { required } from './required.ts';

export const sectionRules = [contents, empty, number, required];
