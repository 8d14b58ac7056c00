import { defineCommand } from '../command.ts';

export const explain = defineCommand('explain', '', []);
