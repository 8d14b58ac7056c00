import { defineCommand } from '../command.ts';

export const newSpec = defineCommand('new', '', []);
