import { defineCommand } from '../command.ts';

export const words = defineCommand('words', '', []);
