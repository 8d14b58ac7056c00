import { defineCommand } from '../command.ts';

export const preview = defineCommand('preview', '', []);
