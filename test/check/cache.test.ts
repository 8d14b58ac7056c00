import fs from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../src/check/run.ts';
import { Repo } from '../support/repo.ts';
import { spec } from '../support/spec.ts';

const NAMES = ['draft/a.md', 'stable/a.md', 'b.md'];
const BODIES = [
  'Ask Zorblat, who MUST not wait. ',
  '### Timing\n\nSee [b](/b.md#timing) and [two](/spec/2/0.1.0/).',
  'A mail server is a colour.',
  '```protobuf\nmessage Ping { Pong pong = 1; }\n```\n\nSee [two](/spec/2).',
  '```protobuf\nmessage Pong {}\n```',
];
const SETTINGS = {
  'wordlist.txt': ['Zorblat\n', 'Quendor\nQuendor\n'],
  'specshelf.config.json': [
    '{"preset":"strict"}',
    '{"terms":{"mail server":"node"}}',
    '{"rules":{"spelling":"off"}}',
    '{"exclude":["draft"]}',
  ],
  'cspell.json': ['{"language":"en-US"}', '{"words":["zorblat"]}'],
  '.markdownlint.json': ['{"default":false,"MD009":true}', '{"default":false}'],
};

const name = fc.constantFrom(...NAMES);
const text = fc.tuple(fc.constantFrom(...BODIES), fc.constantFrom(1, 2), fc.constantFrom('0.1.0', '0.2.0'));
const setting = fc.constantFrom(
  ...Object.entries(SETTINGS).flatMap(([file, texts]) => texts.map((each) => ({ [file]: each }))),
);
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      write: fc
        .tuple(name, text)
        .map(([file, [body, number, version]]) => ({ [file]: spec(body, { number, version }) })),
    }),
  },
  { weight: 3, arbitrary: fc.record({ write: setting }) },
  { weight: 1, arbitrary: fc.record({ move: fc.tuple(name, name) }) },
  { weight: 1, arbitrary: fc.record({ remove: fc.constantFrom(...NAMES, ...Object.keys(SETTINGS)) }) },
  { weight: 1, arbitrary: fc.constant({ commit: true }) },
);

test('a cached check gives what a cold one gives, after any change', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 12 }), async (steps) => {
    const repo = new Repo().commit({ 'README.md': '# Specs\n', 'draft/.keep': '', 'stable/.keep': '' });
    for (const each of steps) {
      if ('write' in each) repo.write(each.write);
      else if ('remove' in each) fs.rmSync(repo.path(each.remove), { force: true });
      else if ('commit' in each) repo.commit();
      else if (fs.existsSync(repo.path(each.move[0])))
        fs.renameSync(repo.path(each.move[0]), repo.path(each.move[1]));
      const [cached, cold] = [
        await check({ root: repo.root }),
        await check({ root: repo.root, cache: false }),
      ];
      expect(JSON.stringify(cached)).toBe(JSON.stringify(cold));
    }
  });
  await fc.assert(property, { numRuns: 8 });
});

test('workers find what one thread finds', async () => {
  const filler = 'A peer waits for the next message.\n\n'.repeat(2000);
  const files = Object.fromEntries(
    BODIES.concat(BODIES).map((body, at) => [
      `${at + 1}.md`,
      spec(`${body}\n\n${filler}`, { number: at + 1 }),
    ]),
  );
  const together = await check({ root: new Repo({ ...files, 'wordlist.txt': '' }).root });
  // The cache makes each of these runs small enough for one thread.
  const repo = new Repo({ 'wordlist.txt': '' });
  let inTurn;
  for (const [file, content] of Object.entries(files))
    inTurn = await check({ root: repo.write({ [file]: content }).root });
  expect(together.findings.length).toBeGreaterThan(5);
  expect(JSON.stringify(together)).toBe(JSON.stringify(inTurn));
});
