import { empty } from './empty.ts';
import { required } from './required.ts';

export const sectionRules = [empty, required];
