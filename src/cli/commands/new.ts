import { defineCommand } from '../command.ts';
import { say } from '../say.ts';

export const newSpec = defineCommand('new', 'Start a raw spec under the next number', [
  'new "Read receipts"',
  'new "Delivery of push notifications" --name PUSH',
])
  .argument('<title>', 'the title, in quotes')
  .option('--name <name>', 'the short name, which also names the file (default: from the title)')
  .action(async (title: string, { root, name }: { root?: string; name?: string }) => {
    const { openWorkspace } = await import('../../source/workspace.ts');
    const { createSpec } = await import('../../edit/spec/new.ts');
    say(createSpec(await openWorkspace({ root }), title, name));
  });
