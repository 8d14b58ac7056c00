import { expect, test } from 'vitest';
import { Repo } from '../support/repo.ts';
import { siteOf, visible } from '../support/site.ts';
import { ECHO, spec } from '../support/spec.ts';

test('an erratum stands at its section of the versions that it names, and the top says so', async () => {
  const errata =
    '## Errata\n\n| Versions | Section | Note |\n| - | - | - |\n| 0.1.0 | Privacy | It does `not` hide. See [now](#protocol). |\n| 0.1.0 | | All <script>of it. |';
  const repo = new Repo()
    .commit({ [ECHO]: spec('Text.\n\n### Privacy\n\nIt hides.') })
    .commit({ [ECHO]: spec(`Text.\n\n${errata}`, { version: '0.2.0', earlier: ['0.1.0'] }) });
  const site = await siteOf(repo);
  const old = site.get('/spec/1/0.1.0/');
  expect(visible(old)).toMatch(
    /It has errata: Privacy, the whole\..*ErratumAll <script>of it\..*Privacy ?ErratumIt does not hide\. See now\. ?It hides\./,
  );
  expect(old).toContain('<a href="/spec/1/#protocol">now</a>');
  expect(site.get('/spec/1/')).not.toContain('Erratum');
  expect(site.crawl().faults).toEqual([]);
});

test("a requirement's anchor outlasts a mended typo, and not a change of meaning", async () => {
  const repo = new Repo().commit({ [ECHO]: spec('A peer MUST keep the recieved reply. It MAY rest.') });
  const [kept, changed] = (await siteOf(repo)).json('/spec/1/requirements.json').requirements;
  const page = (
    await siteOf(repo.commit({ [ECHO]: spec('A peer MUST keep the received reply. It MUST rest.') }))
  ).get('/spec/1/');
  expect(page).toMatch(new RegExp(`<span id="${kept.id}"></span><span class="req" id="req-\\w+">A peer`));
  expect(page).not.toContain(changed.id);
});

test('reports become a table of requirement by implementation, whose text stays text', async () => {
  const files = { [ECHO]: spec('It MUST sign. It MUST wait. It MAY rest. It MAY go.') };
  const ids = (await siteOf(files)).json('/spec/1/requirements.json').requirements.map(({ id }) => id);
  const place = (file: string, test = false) => [{ file, line: 7, test }];
  const requirements = [
    { citations: place('a b/<i>_test.go', true) },
    { citations: place('a.go') },
    { citations: [], stale: place('a.go') },
  ];
  const report = {
    date: '2025-02-03',
    coverage: [
      {
        spec: '1',
        version: '0.1.0',
        requirements: requirements.map((each, at) => ({ id: ids[at], ...each })),
      },
    ],
  };
  const implementations = [{ name: '<b>Go</b>', report: 'go.json', source: 'https://example.org/go' }];
  const page = (
    await siteOf({
      ...files,
      'go.json': JSON.stringify(report),
      'specshelf.config.json': JSON.stringify({ implementations }),
    })
  ).get('/spec/1/');
  expect(visible(page)).toMatch(
    /a claim, not a proof.*<b>Go<\/b> cites 2 of 4.*of 0\.1\.0 · 2025-02-03.*sign.*Tested.*wait.*Cited.*rest.*Stale.*go.*Absent/,
  );
  expect(page).toContain('<a href="https://example.org/go/a%20b/%3Ci%3E_test.go#L7">&lt;i&gt;_test.go:7</a>');
});
