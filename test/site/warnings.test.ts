import { expect, test } from 'vitest';
import { Repo } from '../support/repo.ts';
import { siteOf } from '../support/site.ts';
import { ECHO, spec } from '../support/spec.ts';

const TOKEN = ['ghp', 'Zq8mK2vX7nB4tR9wL3cJ6hF1dS5gP0yA2eUi'].join('_');

test('a warning shows no credential, of today or of an old version', async () => {
  const repo = new Repo().commit({ [ECHO]: spec(`![Flow](old/${TOKEN}.png)`) }).commit({
    [ECHO]: spec(`![Flow](flow.png?key=${TOKEN})`, { version: '0.2.0', permalink: `/a?${TOKEN}` }),
  });
  const { warnings } = await siteOf(repo);
  expect(warnings).toEqual(Array(3).fill(expect.stringContaining('••••')));
  expect(warnings.join()).not.toContain(TOKEN.slice(4));
});

test('a warning shows no password that only the text around it gives away', async () => {
  const body = '`postgres://admin:r7Hq2vLp9xTz@db.internal:5432/main`\n\n![Flow](r7Hq2vLp9xTz.png)';
  const { warnings } = await siteOf({ [ECHO]: spec(body) });
  expect(warnings).toContain(`${ECHO}: the image "••••••••••••.png" is missing.`);
});

test('past ten warnings, the rest are counted', async () => {
  const images = Array.from({ length: 13 }, (_, at) => `![Flow](${at}.png)`);
  const { warnings } = await siteOf({ [ECHO]: spec(images.join('\n')) });
  expect(warnings.slice(10)).toEqual([expect.stringMatching(/^… and 3 more/)]);
});
