import { expect, test } from 'vitest';
import { Repo, type Files } from '../support/repo.ts';
import { siteOf, visible, type Built } from '../support/site.ts';
import { spec } from '../support/spec.ts';

const sidebar = (site: Built, url = '/') => /<nav class="site-nav".*?<\/nav>/.exec(site.get(url))![0];
/** The repository's part of the sidebar, with each nested list in brackets. */
const outline = (site: Built, url?: string) =>
  visible(
    sidebar(site, url)
      .replace(/^.*(Overview|Changelog|graph)<\/a><\/li><\/ul>/, '')
      .replaceAll('<ul>', '[')
      .replaceAll('</li></ul>', ']')
      .replaceAll('</li>', ', '),
  );
const pager = (site: Built, url: string) =>
  [...site.get(url).matchAll(/rel="(prev|next)" href="([^"]*)"/g)].map(([, rel, href]) => `${rel} ${href}`);
const page = (title: string, rest = 'Text.') => `# ${title}\n\n${rest}\n`;
const tok = (number: number, keys = '', body = 'Text.') =>
  `---\ntok: ${number}\ntitle: On pings\n${keys}\n---\n\n${body}\n`;

test('a SUMMARY.md gives the order, the nesting and the parts; what it omits comes after', async () => {
  const site = await siteOf({
    'src/SUMMARY.md':
      '# Summary\n\n[Preface](z.md)\n\n# Wire\n\n- [Frames](b.md)\n  - [Limits](a.md#top)\n  - [Draft]()\n- [Again](b.md)\n- [Out](https://example.org)',
    ...Object.fromEntries(['a', 'b', 'z', 'left'].map((name) => [`src/${name}.md`, page(name)])),
  });
  expect(outline(site)).toBe('[Preface, Wire[Frames[Limits]], Src[left]]');
  expect([pager(site, '/'), pager(site, '/src/b/')]).toEqual([
    ['next /src/z/'],
    ['prev /src/z/', 'next /src/a/'],
  ]);
});

test('a list under "Contents" counts only if it names most files', async () => {
  const files = (list: string) => ({
    'README.md': page('Home', `## Contents\n\n${list}\n\n## Other\n\n- [A](a.md)`),
    'a.md': page('Alpha'),
    'b.md': page('Beta'),
    'c.md': page('Gamma'),
  });
  expect(outline(await siteOf(files('1. [Third][c]\n2. [b.md](b.md)\n\n[c]: c.md')))).toBe(
    '[Third, Beta, About[Alpha]]',
  );
  expect(outline(await siteOf(files('- [Third](c.md)')))).toBe('[About[Alpha, Beta, Gamma]]');
});

test('specs go by status where that divides them, else by folder; the next is always the next by id', async () => {
  const files = (...statuses: string[]) =>
    Object.fromEntries(
      statuses.map((status, at) => [
        `${at % 2 ? 'app' : 'core'}/tok-${at + 1}.md`,
        tok(at + 1, `status: ${status}`),
      ]),
    );
  const short = (text: string) => text.replace(/TOK-(\d): On pings/g, '$1');
  const site = await siteOf(files('Draft', 'Final', 'Withdrawn', 'Final'));
  expect(short(outline(site))).toBe('[Final[2, 4], Draft[1], Withdrawn[3]]');
  expect(pager(site, '/spec/2/')).toEqual(['prev /spec/1/', 'next /spec/3/']);
  expect(short(outline(await siteOf(files('Draft', 'Draft', 'Draft', 'Draft'))))).toBe(
    '[Core[1, 3], App[2, 4]]',
  );
});

test('other pages follow the specs, folded by folder, and honour nav_order and nav_exclude', async () => {
  const titled = (title: string, keys = '') => `---\ntitle: ${title}\n${keys}\n---\n\nText.`;
  const site = await siteOf({
    'docs/1.md': spec('Text.'),
    'docs/manual/a.md': titled('Last'),
    'docs/manual/b.md': titled('Second', 'nav_order: 10'),
    'docs/manual/c.md': titled('First', 'nav_order: 2'),
    'docs/manual/d.md': titled('Hidden', 'nav_exclude: true'),
    'HELP.md': titled('Help'),
    'AGENTS.md': titled('Housekeeping'),
  });
  expect(outline(site)).toBe('[Specifications[1/ECHO], Manual[First, Second, Last], About[Help]]');
  expect(sidebar(site, '/manual/b/').match(/<details[^>]*>/g)).toEqual(['<details open>', '<details>']);
  expect([site.get('/manual/d/').includes('Hidden'), site.find('/agents/')]).toEqual([true, undefined]);
});

test('on a large site the sidebar stays short, and leads to every page', async () => {
  const files = Array.from({ length: 160 }, (_, at) => [
    at % 4 ? `tok-${at}.md` : `notes/on-${at}x.md`,
    at % 4 ? tok(at) : 'Text.',
  ]);
  const site = await siteOf(Object.fromEntries(files));
  const reached = new Set(['/']);
  for (const url of reached) {
    const links = sidebar(site, url).match(/(?<=href=")[^"]*/g)!;
    expect(links.length).toBeLessThan(45);
    for (const link of links) reached.add(link);
  }
  expect([...reached].filter((url) => /^\/(spec|notes)\//.test(url))).toHaveLength(160);
  expect(site.crawl().faults).toEqual([]);
});

test('chapters stand under their spec, in the order of its links, and lead back to it', async () => {
  const site = await siteOf({
    'tok-1/README.md': tok(1, '', '[Z](z.md), then [A](./a.md).'),
    'tok-1/a.md': page('Vectors'),
    'tok-1/z.md': page('Methods'),
    'tok-2/README.md': tok(2),
  });
  expect(outline(site, '/spec/1/')).toBe(
    '[Specifications[TOK-1: On pings[Methods, Vectors], TOK-2: On pings]]',
  );
  expect(outline(site, '/spec/2/')).not.toContain('Methods');
  expect(visible(site.get('/spec/1/'))).toContain('ChaptersMethods, Vectors');
  expect(site.get('/tok-1/a/')).toContain('<p class="eyebrow"><a href="/spec/1/">TOK-1: On pings</a>');
});

test('the header shows the label and every key, once, with its links', async () => {
  const header =
    '| Stage | Revision | Reviewed by |\n| - | - | - |\n| Final | r2, 2024-05-06 | [@ann][a] and others |\n\n[a]: https://example.org/ann';
  const files: Files = {
    'noise/README.md': page('Noise', `${header}\n\nText.`),
    'tok-7.md': tok(
      7,
      'created: 2020-01-02\nupdated: 2021-03-04\nrequires: noise\nthread: https://example.org/t/1',
    ),
  };
  const site = await siteOf(files);
  const title = (url: string) => /<header class="title">.*?<\/header>/.exec(site.get(url))![0];
  expect(visible(title('/spec/noise/'))).toContain(
    'StatusFinalVersionr2, 2024-05-06Reviewed by@ann and others',
  );
  expect(site.get('/spec/noise/').match(/href="https:\/\/example.org\/ann"/g)).toHaveLength(1);
  expect(visible(title('/spec/7/'))).toContain(
    'TOK-7On pingsCreated2020-01-02Updated2021-03-04RequiresNoiseThreadexample.org/t/1',
  );
  expect(site.json('/specs.json').specs).toMatchObject([
    { id: '7', number: '7', label: 'TOK-7', file: 'tok-7.md', requires: ['noise'] },
    { id: 'noise' },
  ]);
});

test.each([
  ['status: Withdrawn', 'status: Final', 'Not for new implementations.'],
  [
    'status: Superseded\nsuperseded-by: 2',
    'status: Draft',
    'Not for new implementations. Replaced by TOK-2.',
  ],
  ['status: Final', 'status: Final\nreplaces: 1', 'Replaced by TOK-2.'],
  ['status: Final', 'status: Draft\nreplaces: 1', 'A replacement is proposed: TOK-2.'],
])('a spec with %j beside one with %j says "%s"', async (own, other, words) => {
  const site = await siteOf({ 'tok-1.md': tok(1, own), 'tok-2.md': tok(2, other) });
  expect(visible(/<p class="notice">.*?<\/p>/.exec(site.get('/spec/1/'))![0])).toBe(words);
});

test('a build that finds no spec says what to set', () => {
  expect(new Repo({ 'a.md': 'Text.' }).run(['build', '--no-history']).stderr).toMatch(
    /^warning: No file was taken for a spec.*"specs" in the config/,
  );
});

test('a home page with no text and no spec lists the pages', async () => {
  const site = await siteOf({ 'src/SUMMARY.md': '- [Framing](a.md)\n', 'src/a.md': '# Framing\n\nText.' });
  expect(/aria-label="Pages">.*?<\/nav>/.exec(site.get('/'))?.[0]).toContain('href="/src/a/">Framing');
});
