import { expect, test } from 'vitest';
import { withHeadingIds } from '../../src/markdown/headings.ts';
import { untagged } from '../../src/markdown/link-tags.ts';
import { nodesOf, textOf } from '../../src/markdown/tree.ts';
import { parse } from '../support/spec.ts';

const formulas = (text) =>
  nodesOf(parse(text).tree, 'math', 'inlineMath').map(({ type, value }) => `${type} ${value}`);

test.each([
  ['$$\\begin{a}\nx\n\\end{a}$$\n\nText.', ['math \\begin{a}\nx\n\\end{a}']],
  ['$$\nx\n- y\n$$\n\nText.', ['math x\n- y']],
  ['> $$\n> x $$\n\n- $$\n  y\n  $$', ['math x', 'math y']],
  ['$$\\sum_k k$$', ['math \\sum_k k']],
  ['So $$a *b* c$$ and $n$th.', ['inlineMath a *b* c', 'inlineMath n']],
  ['This uses $`\\sqrt{\\$4}`$ and then $y$.', ['inlineMath \\sqrt{\\$4}', 'inlineMath y']],
  ['`$$` is not $$x$$', ['inlineMath x']],
  ['$$ is the process id.\n\nSo is $$.', []],
  ['- $$\nx\n$$\n\nText.', ['math x']],
  ['Set $PATH/$HOME or $a/$b first, for $2 to $9 or \\$x\\$.', []],
])('the formulas of %j', (text, expected) => {
  expect(formulas(text)).toEqual(expected);
});

test('code keeps its dollars and tags as they are', () => {
  const code = '$$\n$a$ $$b$$ [a]({% link b %}) {: .c}';
  expect(
    nodesOf(parse(`\`\`\`\n${code}\n\`\`\`\n$$\n\nText.`).tree, 'code', 'paragraph').map(textOf),
  ).toEqual([code, '$$', 'Text.']);
});

test("a heading may name its anchor, and keeps GitHub's", () => {
  const { headings, anchors } = parse(
    '## Retry *rules* {#retry .wide}\n\n## Sets {a}\n\n## Plain {: .no_toc }',
  );
  expect(headings.map(({ text, slug }) => [text, slug])).toEqual([
    ['Retry rules', 'retry'],
    ['Sets {a}', 'sets-a'],
    ['Plain', 'plain'],
  ]);
  expect(anchors).toContain('retry-rules-retry-wide');
});

test("kramdown's attributes leave the text, and an id stays", () => {
  const { tree, anchors } = parse(
    'A [note](a.md){:target="_blank"} on {#x} and \\{:toc}.\n{: #note .a}\n\n{: .b}\n\n* TOC\n{:toc}\n\n{% raw %}Raw.{% endraw %}',
  );
  expect([textOf(tree), anchors]).toEqual(['A note on {#x} and {:toc}.\nRaw.', ['note']]);
});

test.each([
  ['{% link docs/a.md %}#b', '/docs/a.md#b'],
  ['{{ site.baseurl }}{% link a.md %}', '/a.md'],
  ['{{site.url}}{{ site.baseurl }}/a/', '/a/'],
  ["{{ '/a' | relative_url }}", '/a'],
  ['{{< relref "a.md#b" >}}', 'a.md#b'],
])('%s is a link to %s', (address, path) => {
  const { links } = parse(`[a](${address} "Title") [b]\n\n[b]: ${address}`);
  expect(links.map(({ url }) => untagged(url))).toEqual([path, path]);
});

test('headings in HTML are slugged as they read, in one count with the others', () => {
  const { anchors, html } = parse('## Same\n\n<h2>Same</h2><h3 id="own">Caf&eacute;</h3>\n\n## Same');
  expect(anchors.toSorted()).toEqual(['café', 'own', 'same', 'same-1', 'same-2']);
  expect(withHeadingIds(html[0]!.node)).toBe(
    '<h2 id="same-1">Same</h2><a id="café"></a><h3 id="own">Caf&eacute;</h3>',
  );
});

test('a scheme before a bare address is part of the link', () => {
  const { tree, links } = parse('Ask mailto:a@example.org or xmpp:b@example.org.');
  expect(links.map(({ url }) => url)).toEqual(['mailto:a@example.org', 'xmpp:b@example.org']);
  expect(textOf(tree)).toBe('Ask mailto:a@example.org or xmpp:b@example.org.');
});
