import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Repo } from '../support/repo.ts';
import { siteOf, visible } from '../support/site.ts';
import { ECHO, spec } from '../support/spec.ts';

/** Two editions side by side have a diff, and need no history. */
async function diffPage(before: string, after: string) {
  const bare = (body: string, version: string) => `---\nnumber: 1\nversion: ${version}\n---\n\n${body}\n`;
  const site = await siteOf({ 'a.md': bare(before, '0.1'), 'b.md': bare(after, '0.2') });
  expect(site.crawl().faults).toEqual([]);
  return site.get('/spec/1/diff/0.1...0.2/');
}

async function marked(before: string, after: string) {
  const [, html = ''] =
    /<div class="diff">([^]*)<\/div><\/div><\/article>/.exec(await diffPage(before, after)) ?? [];
  return html.replace(/>\n+</g, '><').replace(/<\/?i( [^>]*)?>/g, '');
}

test.each([
  [
    'Wait for nine seconds here.',
    'Wait for ten seconds here.',
    '<p>Wait for <del>nine</del><ins>ten</ins> seconds here.</p>',
  ],
  ['Wait a very long time here.', 'Wait a long time here.', '<p>Wait a <del>very</del> long time here.</p>'],
  ['Then wait a long time.', 'wait a long time.', '<p><del>Then</del> wait a long time.</p>'],
  [
    'Send *the old* `id` to it.',
    'Send *the new* `id` to it.',
    '<p>Send <em>the <del>old</del><ins>new</ins></em> <code>id</code> to it.</p>',
  ],
  ['- one\n- two\n- three', '- one\n- three', '<ul><li>one</li><li><del>two</del></li><li>three</li></ul>'],
  ['Lead.\n\n- one\n- two', 'Lead.\n\n- two', '<p>Lead.</p><ul><li><del>one</del></li><li>two</li></ul>'],
  [
    'Kept.\n\n[Gone](x.md) <b>away</b>',
    'Kept.',
    '<p>Kept.</p><p><del>Gone &lt;b&gt;away&lt;/b&gt;</del></p>',
  ],
])('%j to %j', async (before, after, html) => expect(await marked(before, after)).toBe(html));

test('a removed row stays in its table', async () => {
  const table = (...rows: string[]) => ['| N | Name |', '| - | - |', ...rows].join('\n');
  expect(await marked(table('| 1 | alpha |', '| 2 | beta |'), table('| 2 | beta |'))).toContain(
    '<tbody><tr><td><del>1</del></td><td><del>alpha</del></td></tr><tr><td>2</td>',
  );
});

test('code is marked word by word, and line by line', async () => {
  const fence = (code: string) => `\`\`\`text\n${code}\n\`\`\``;
  expect(
    await marked(fence('start {\n  a = 1\n  keep\n}'), fence('start {\n  a = 2\n  keep\n  b\n  c\n}')),
  ).toContain('start {\n  a = <del>1</del><ins>2</ins>\n  keep\n  <ins>b</ins>\n  <ins>c</ins>\n}');
});

test('a changed address is named', async () => {
  expect(
    visible(await marked('See [it](https://example.org/a).', 'See [it](https://example.org/b).')),
  ).toContain('Link changed from https://example.org/a');
});

test('unchanged sections are folded', async () => {
  const text = (word: string) =>
    `## One\n\nSame.\n\n## Two\n\nSame too.\n\n## Three\n\nIt is ${word} now.\n\n## Four\n\nLast.`;
  const html = await marked(text('old'), text('new'));
  expect(html.match(/(?<=<summary>)[^<]*/g)).toEqual(['Unchanged: One, Two', 'Unchanged: Four']);
  expect(visible(html.replace(/<details[^]*?<\/details>/g, ''))).toBe('ThreeIt is oldnew now.');
});

test('breaking changes come first, then requirements, fields and the text', async () => {
  const text = (keyword: string, fields: string) =>
    `A peer ${keyword} wait here.\n\n\`\`\`protobuf\nmessage Ping { ${fields} }\n\`\`\``;
  const page = await diffPage(
    text('SHOULD', 'string id = 1;'),
    text('MUST', 'uint64 id = 1; bool late = 2;'),
  );
  expect(page.match(/(?<=<h2 id="\w+">)[^<]*/g)).toEqual([
    'Breaking changes',
    'Requirements',
    'Fields and types',
    'Text',
  ]);
  expect(page).toContain('A peer <del>SHOULD</del><ins>MUST</ins> wait here.');
});

test('without its deletions a diff is the new text, and no removed word is lost', async () => {
  const words = fc.array(fc.constantFrom('ant', 'bee', '*cat*', '`dog`', 'eel.', '&amp;', '[fox](#)'), {
    minLength: 1,
    maxLength: 5,
  });
  const lead = fc.constantFrom('', '- ', '- top\n  - ', '> ', '## ', '| h |\n| - |\n| ', '1. ');
  const blocks = fc.array(
    fc.tuple(lead, words).map(([start, all]) => start + all.join(' ')),
    { minLength: 1, maxLength: 6 },
  );
  const letters = (html: string) => visible(html).replace(/\s/g, '');
  await fc.assert(
    fc.asyncProperty(blocks, blocks, blocks, async (shared, olds, news) => {
      const [before, after] = [olds, news].map((own) =>
        ['Start.', ...shared.flatMap((each, at) => [each, own[at] ?? ''])].join('\n\n'),
      );
      const html = (await marked(`${before}\n\nZebra.`, after!)).replace(/<(summary|small)[^]*?<\/\1>/g, '');
      const plain = (await siteOf({ 'p.md': after! })).get('/p/');
      expect(letters(html.replace(/<del>[^]*?<\/del>/g, ''))).toBe(
        letters(/<div class="prose">[^]*/.exec(plain)![0]),
      );
      expect(html).toMatch(/<del>[^<]*Zebra/);
    }),
    { numRuns: 40 },
  );
});

test('/changes/ shows what differs from a base, without a credential that it removes', async () => {
  const token = `ghp_${'a1B2c3'.repeat(6)}`;
  const repo = new Repo().commit({
    [ECHO]: spec(`A peer MAY wait here.\n\nUse ${token}`),
    'docs/2-gone.md': spec('Text.', { number: 2, name: 'GONE' }),
  });
  expect((await siteOf(repo)).find('/changes/')).toBeUndefined();
  expect((await siteOf(repo, { base: 'main' })).get('/changes/')).toContain(
    'No text has changed since main.',
  );

  repo.write({
    [ECHO]: spec('A peer MUST wait here.'),
    'docs/2-gone.md': null,
    'docs/3-new.md': spec('Other words.', { number: 3, name: 'NEW' }),
  });
  const site = await siteOf(repo, { base: 'main' });
  expect(visible(site.get('/changes/'))).toMatch(
    /MAYMUST wait.*2\/GONE: EchoThis file is removed.*3\/NEW: EchoThis file is new/,
  );
  expect(site.get('/changes/')).not.toContain(token);
  expect(site.crawl().faults).toEqual([]);
});

test('a diff of rewrapped text marks nothing as deleted, not even in its legend', async () => {
  const repo = new Repo()
    .commit({ [ECHO]: spec('One two\nthree.') })
    .commit({ [ECHO]: spec('One\ntwo three.') });
  expect((await siteOf(repo, { base: 'HEAD~1' })).get('/changes/')).not.toMatch(/<(ins|del)\b/);
});
