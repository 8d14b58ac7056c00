import { Command } from 'commander';

/** A command with what all of them share: `--root`, and examples at the end of its help. */
export function defineCommand(name: string, description: string, examples: string[]): Command {
  const lines = examples.map((example) => `  specshelf ${example}`).join('\n');
  return new Command(name)
    .description(description)
    .option('--root <dir>', 'the repository to work on (default: the current folder)')
    .addHelpText('after', `\n${examples.length > 1 ? 'Examples' : 'Example'}:\n${lines}`);
}
