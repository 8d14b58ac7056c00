import { defineCommand } from '../command.ts';

export const baseline = defineCommand('baseline', '', []);
