import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Repo, type Files } from '../support/repo.ts';
import { eventually, start } from '../support/running.ts';
import { Built, siteOf, visible } from '../support/site.ts';
import { ECHO, spec } from '../support/spec.ts';

const CHECKOUT = path.resolve(import.meta.dirname, '../..');
const ASTRO = path.join(CHECKOUT, 'node_modules/astro/bin/astro.mjs');

/** An Astro project. It lies inside this checkout, where it finds the packages. */
function project(config: string, files: Files = {}) {
  fs.mkdirSync(path.join(CHECKOUT, '.specshelf'), { recursive: true });
  const root = fs.mkdtempSync(path.join(CHECKOUT, '.specshelf/project-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  return Object.assign(new Repo(), { root }).commit({
    [ECHO]: spec('A peer MUST wait. ![Dot](dot.png)', { redirect_from: '/old.html' }),
    'docs/dot.png': 'dot',
    '.gitignore': 'node_modules\n.astro\n',
    'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*" } }',
    'astro.config.mjs': `import specshelf from '${CHECKOUT}/src/index.ts';\n${config}`,
    ...files,
  });
}

async function astroBuild(repo: Repo) {
  const build = start(repo, ['build'], ASTRO);
  return { status: await build.ended, output: build.output() };
}

test("`astro build` adds the site beside a project's pages, files and parts, in any format and under a base", async () => {
  const repo = project(
    `export default { base: '/a', build: { format: 'file', assets: 'static' },
      integrations: [specshelf({ components: { Footer: './src/Footer.astro' } })] };`,
    {
      'src/Footer.astro': '<footer>Kept at {Astro.props.route.url}</footer><script>console.log(1)</script>',
      'src/pages/about.md': '# About us',
      'src/pages/404.astro': '<h1>Our own</h1>',
      'public/llms.txt': 'Ours.',
    },
  );
  const { status, output } = await astroBuild(repo);
  expect(output).not.toMatch(/WARN|ERROR/);
  expect(status).toBe(0);
  const built = Built.read(repo.path('dist'));
  expect(built.crawl('/a').faults).toEqual([]);
  expect([built.get('/about.html'), built.get('/404.html'), built.get('/llms.txt')].map(visible)).toEqual([
    'About us',
    'Our own',
    'Ours.',
  ]);
  expect(built.get('/spec/1/')).toMatch(
    /href="\/a\/static\/[^"]*\.css"[^]*Kept at \/spec\/1\/.*<script type="module" src="\/a\/static/,
  );
  expect(built.get('/old.html')).toContain('url=/a/spec/1/');
  expect(built.find('/src/pages/about/')).toBeUndefined();

  const text = (site: Built) =>
    /<article.*?<\/header>[^]*How to cite/
      .exec(site.get('/spec/1/0.1.0/'))![0]
      .replaceAll('https://example.org', '');
  expect(text(built)).toBe(text(await siteOf(repo, { site: 'https://example.org/a' })));
});

const STARLIGHT = `import starlight from '@astrojs/starlight';
  export default { integrations: [starlight({ title: 'Docs' }), specshelf(OPTIONS)] };`;

test.each([
  [STARLIGHT.replace('OPTIONS', ''), 'specshelf({ prefix: "specs" })'],
  ['export default { integrations: [specshelf({ components: { Foter: "x" } })] };', 'no component "Foter"'],
  ['export default { integrations: [specshelf({ out: "docs" })] };', 'which Specshelf did not write'],
])('a project that cannot be built is told why (%#)', async (config, cause) => {
  expect(await astroBuild(project(config))).toEqual({ status: 1, output: expect.stringContaining(cause) });
});

test('`astro dev` serves the specs under a prefix beside Starlight, and follows a save', async () => {
  const repo = project(STARLIGHT.replace('OPTIONS', '{ prefix: "specs" }'), {
    'src/content/docs/index.md': '---\ntitle: Handbook\n---',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { docsLoader } from '@astrojs/starlight/loaders';
      import { docsSchema } from '@astrojs/starlight/schema';
      export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  });
  const dev = start(repo, ['dev', '--port', '0', '--host', '127.0.0.1'], ASTRO);
  onTestFinished(async () => void (await dev.stop()));
  const url = await dev.url();
  const get = async (address: string) => (await fetch(new URL(address, url))).text();
  expect(await get('/')).toContain('Handbook');
  expect(await get('/specs/spec/1/')).toContain('href="/specs/changelog/"');
  expect(await get('/specs/spec/1/spec.md')).toBe(repo.read(ECHO));
  expect((await fetch(new URL('/specs/nowhere/', url))).status).toBe(404);
  repo.write({ [ECHO]: spec('[Changed](#nowhere).') });
  await eventually(() => get('/specs/spec/1/')).toMatch(/Changed[^]*1 finding in/);
});
