import fs from 'node:fs';
import { expect, test } from 'vitest';
import { Repo } from '../support/repo.ts';
import { ECHO, spec } from '../support/spec.ts';

const elsewhere = new Repo();

function commandsUnder(...path: string[]): { name: string; help: string }[] {
  const help = elsewhere.run([...path, '--help']).stdout;
  const names = /^Commands:\n[^]*?\n\n/m.exec(help)?.[0].match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  return [{ name: path.join(' '), help }, ...names.flatMap((name) => commandsUnder(...path, name))];
}

test('every command has --root and an example, and stands in the manual with each of its flags', () => {
  const manual = fs.readFileSync(new URL('../../docs/manual/commands.md', import.meta.url), 'utf8');
  const commands = commandsUnder().slice(1);
  expect(commands.map(({ name }) => name)).toEqual(expect.arrayContaining(['check', 'words prune']));
  for (const { name, help } of commands) {
    expect(help).toMatch(new RegExp(`--root <dir>[^]*^Examples?:\n  specshelf ${name}\\b`, 'm'));
    expect(manual).toContain(`\`${name}`);
    for (const [flag] of help.matchAll(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)) expect(manual, name).toContain(flag);
  }
});

test.each([
  ['promot 1', 'Did you mean promote?'],
  ['words prun', 'Did you mean prune?'],
  ['check --fxi', 'Did you mean --fix?'],
  ['words add a --rot b', 'Did you mean --root?'],
  ['bump 1 minro -m x', 'major, minor, patch'],
  ['bump 1 minor', '--message'],
  ['promote 1', 'No spec has the id, label or path "1"'],
])('`%s` is refused with a way out', (line, hint) => {
  expect(elsewhere.run(line.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(hint),
  });
});

test('--root works on every editing command, and before or after a subcommand', () => {
  const repo = new Repo();
  const lines = [
    'init',
    'new Echo',
    'bump 1 patch -m More.',
    'promote 1',
    'words add Blixt',
    'words prune',
    'list',
  ];
  const outputs = lines.map((line) => elsewhere.run([...line.split(' '), '--root', repo.root]));
  expect(outputs.map(({ status, stderr }) => [status, stderr])).toEqual(lines.map(() => [0, '']));
  expect(outputs.at(-1)?.stdout).toMatch(/^1 +ECHO +draft +0\.1\.1 +docs\/draft\/1-echo\.md/m);
  elsewhere.run(['words', '--root', repo.root, 'add', 'Zorvex']);
  expect(repo.read('wordlist.txt')).toBe('Zorvex\n');
  expect(fs.readdirSync(elsewhere.root).filter((name) => name !== '.specshelf')).toEqual([]);
});

test.each(['check', 'list'])('%s has colours only where they are wanted, and NO_COLOR wins', (command) => {
  const repo = new Repo({ [ECHO]: spec('It MUST not.') });
  const coloured = (env: NodeJS.ProcessEnv) => repo.run([command], env).stdout.includes('\x1b[');
  expect(coloured({ NO_COLOR: '', FORCE_COLOR: '1' })).toBe(true);
  expect(coloured({ NO_COLOR: '1', FORCE_COLOR: '1' })).toBe(false);
  expect(coloured({ NO_COLOR: '', FORCE_COLOR: undefined })).toBe(false);
});
