import { defineCommand } from '../command.ts';

export const build = defineCommand('build', '', []);
