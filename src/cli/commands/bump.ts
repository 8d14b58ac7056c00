import { defineCommand } from '../command.ts';

export const bump = defineCommand('bump', '', []);
