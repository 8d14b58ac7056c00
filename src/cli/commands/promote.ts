import { defineCommand } from '../command.ts';
import { say } from '../say.ts';

export const promote = defineCommand(
  'promote',
  'Take a spec to its next status, move its file and mend the links',
  ['promote 6'],
)
  .argument('<number>', "the spec's number, or the path of one of its editions")
  .action(async (spec: string, { root }: { root?: string }) => {
    const { openWorkspace } = await import('../../source/workspace.ts');
    const { promoteSpec } = await import('../../edit/spec/promote.ts');
    say(await promoteSpec(await openWorkspace({ root }), spec));
  });
