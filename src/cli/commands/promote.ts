import { defineCommand } from '../command.ts';

export const promote = defineCommand('promote', '', []);
