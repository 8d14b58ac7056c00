import { Argument } from 'commander';
import { PARTS, type Part } from '../../edit/spec/next-version.ts';
import { defineCommand } from '../command.ts';
import { say } from '../say.ts';

export const bump = defineCommand('bump', "Raise a spec's version and add its changelog entry", [
  'bump 6 minor -m "Adds a time limit."',
  'bump docs/stable/6-payloads.md patch -m "Corrects the unit of the delay."',
])
  .argument('<spec>', "the spec's id or label, or the path of one of its editions")
  .addArgument(new Argument('<part>', 'the part of the version to raise').choices(PARTS))
  .requiredOption('-m, --message <text>', 'what changed, for the changelog')
  .action(async (spec: string, part: Part, { root, message }: { root?: string; message: string }) => {
    const { openWorkspace } = await import('../../source/workspace.ts');
    const { bumpSpec } = await import('../../edit/spec/bump.ts');
    say(bumpSpec(await openWorkspace({ root }), spec, part, message));
  });
