import { defineCommand } from '../command.ts';

export const diff = defineCommand('diff', '', []);
