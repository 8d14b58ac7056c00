import { defineCommand } from '../command.ts';

export const list = defineCommand('list', '', []);
