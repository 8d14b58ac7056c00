import { expect, test } from 'vitest';
import { resolveLink } from '../../src/model/resolve-link.ts';
import { catalogFrom, ECHO, spec } from '../support/spec.ts';

const catalog = catalogFrom(
  {
    [ECHO]: spec('Text.'),
    'docs/the relay.md': spec('Text.', {
      number: 2,
      name: 'RELAY',
      permalink: '/relay',
      redirect_from: '[/old.html]',
    }),
    'docs/guide/README.md': '# Guide',
    'img/flow.svg': '',
  },
  'https://example.org/org/specs',
);

test.each([
  ['./the%20relay.md#timing', { kind: 'text', url: '/spec/2/', anchor: 'timing' }],
  ['/docs/the relay.md', { kind: 'text', url: '/spec/2/' }],
  ['/spec/2', { kind: 'text', url: '/spec/2/' }],
  ['/spec/2/0.1.0', { kind: 'text', url: '/spec/2/0.1.0/' }],
  ['/relay/', { kind: 'text', url: '/spec/2/' }],
  ['/old.html', { kind: 'text', url: '/spec/2/' }],
  ['https://example.org/org/specs/spec/2/', { kind: 'text', url: '/spec/2/' }],
  ['guide/', { kind: 'text', url: '/guide/' }],
  ['../img/flow.svg', { kind: 'file', path: 'img/flow.svg' }],
  ['/changelog/', { kind: 'made' }],
  ['/spec/2/requirements.json', { kind: 'made' }],
  ['https://example.org/other', { kind: 'external' }],
  ['/spec/2/spec.proto', { kind: 'missing' }],
  ['/spec/2/0.2.0/', { kind: 'missing' }],
  ['https://example.org/org/specs/spec/9', { kind: 'missing', path: '/spec/9' }],
  ['../../outside.md', { kind: 'missing', path: '../outside.md' }],
  ['../IMG/flow.svg', { kind: 'missing' }],
])('%s', (href, expected) => {
  expect(resolveLink(href, catalog.page(ECHO)!, catalog)).toMatchObject(expected);
});

test.each(['/../up', '/a/%2e%2e/%2e%2e/up', '/specs.json', '/spec/1/0.1.0', '/_astro/a', 'C:\\up'])(
  'the permalink %s is not honoured',
  (permalink) => {
    const { addresses } = catalogFrom({
      [ECHO]: spec('Text.'),
      'page.md': `---\npermalink: '${permalink}'\n---\n`,
    });
    const toPage = addresses.redirects.filter(({ page }) => page.path === 'page.md');
    expect([addresses.problems.length, toPage]).toEqual([1, []]);
  },
);
