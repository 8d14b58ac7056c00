import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as api from '../src/index.ts';
import { Repo } from './support/repo.ts';
import { ECHO, spec } from './support/spec.ts';

const old = spec('A client SHOULD wait.');
const repo = new Repo()
  .commit({ [ECHO]: old })
  .commit({ [ECHO]: spec('A client MUST not wait.', { version: '0.2.0', earlier: ['0.1.0'] }) });
const { root } = repo;

test('the package exports four functions and the integration', () => {
  expect(Object.keys(api).sort()).toEqual(['check', 'compare', 'default', 'loadCatalog', 'trace']);
});

test('importing it and making the integration load no package', () => {
  const script = `import { registerHooks } from 'node:module';
    registerHooks({ load: (url, context, next) => (console.log(url), next(url, context)) });
    (await import(process.argv[1])).default();`;
  const index = new URL('../src/index.ts', import.meta.url).href;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', script, index]);
  expect(stdout.toString()).toBe(`${index}\n`);
});

test('check and compare give what the command line prints', async () => {
  const printed = (...args: string[]) => JSON.parse(repo.run([...args, '--format', 'json']).stdout);
  expect(await api.check({ root })).toEqual(printed('check'));
  expect(await api.compare({ root, base: 'HEAD~1' })).toEqual(printed('diff', '--base', 'HEAD~1'));
  expect((await api.compare({ root, number: '1', from: '0.1.0', to: '0.2.0' })).specs).toMatchObject([
    { impact: 'normative' },
  ]);
});

test('loadCatalog gives plain data, with the text of every version', async () => {
  const catalog = await api.loadCatalog({ root });
  expect(JSON.parse(JSON.stringify(catalog))).toEqual(catalog);
  expect(catalog.specs).toMatchObject([
    {
      number: '1',
      version: '0.2.0',
      editions: [{ file: ECHO }],
      versions: [
        { version: '0.2.0' },
        { version: '0.1.0', date: '2025-01-15', url: '/spec/1/0.1.0/', text: old },
      ],
    },
  ]);
});

test('a call that cannot run rejects with its cause', async () => {
  await expect(api.check({ root: repo.path('absent') })).rejects.toMatchObject({ name: 'UserError' });
  await expect(api.check(root as never)).rejects.toThrow(/must be an object/);
  await expect(api.compare({ root } as never)).rejects.toThrow(/needs either/);
});
