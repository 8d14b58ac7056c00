import type { Command } from 'commander';
import type { Workspace } from '../../source/workspace.ts';
import { defineCommand } from '../command.ts';
import { say } from '../say.ts';

/** `--root` may stand before the subcommand or after it. */
async function workspaceOf(command: Command): Promise<Workspace> {
  const { openWorkspace } = await import('../../source/workspace.ts');
  return openWorkspace({ root: command.optsWithGlobals().root, cache: false });
}

const add: Command = defineCommand('add', 'Accept words that the spelling check does not know', [
  'words add Waku keccak',
])
  .argument('<words...>', 'the words')
  .action(async (given: string[]) => {
    const { addWords } = await import('../../edit/words.ts');
    say(addWords(await workspaceOf(add), given));
  });

const prune: Command = defineCommand('prune', 'Remove the words that no file uses', ['words prune']).action(
  async () => {
    const { pruneWords } = await import('../../edit/words.ts');
    say(await pruneWords(await workspaceOf(prune)));
  },
);

export const words = defineCommand('words', 'Keep the list of accepted words', [
  'words add Waku',
  'words prune',
])
  .addCommand(add)
  .addCommand(prune);
