import { defineCommand } from '../command.ts';

export const dev = defineCommand('dev', '', []);
