import { defineCommand } from '../command.ts';

export const check = defineCommand('check', '', []);
