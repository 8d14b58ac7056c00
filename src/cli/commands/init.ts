import { defineCommand } from '../command.ts';

export const init = defineCommand('init', '', []);
