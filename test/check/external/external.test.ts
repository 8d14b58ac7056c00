import http from 'node:http';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { isPublic, mayAsk } from '../../../src/check/external/addresses.ts';
import { checkOutsideLinks, outsideAddress } from '../../../src/check/external/links.ts';
import { Prober } from '../../../src/check/external/prober.ts';
import { externalRules } from '../../../src/check/external/rules.ts';
import { check } from '../../../src/check/run.ts';
import { Stopwatch } from '../../../src/base/stopwatch.ts';
import { Repo } from '../../support/repo.ts';
import { catalogFrom, ECHO, spec } from '../../support/spec.ts';

// Every request of these tests goes to this one server, on loopback.
let [origin, port, asked, open, busiest] = ['', 0, [], 0, 0];
const server = http.createServer((request, response) => {
  asked.push(request);
  const { pathname, searchParams } = new URL(request.url!, origin);
  const [, route] = pathname.split('/');
  if (route === 'hang') return;
  if (route === 'endless') return void response.writeHead(200).write('more to come');
  if (route === 'to')
    return void response.writeHead(302, { location: searchParams.get('url') ?? request.url }).end();
  if (route === 'flaky') return void response.writeHead(asked.length === 1 ? 500 : 200).end();
  busiest = Math.max(busiest, ++open);
  setTimeout(() => (open--, response.writeHead(Number(route)).end()), 5);
});
beforeAll(async () => {
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  port = server.address().port;
  origin = `http://127.0.0.1:${port}`;
});
beforeEach(() => void ([asked, busiest] = [[], 0]));
afterAll(() => void server.close().closeAllConnections());

const resolve = async () => [{ address: '127.0.0.1', family: 4 }];
const prober = (options) => new Prober({ pause: 0, resolve, ...options });
const probe = (path, options) => prober(options).probe(new URL(path, origin));

test.each([
  ['/200', 'alive'],
  ['/endless', 'alive'],
  ['/flaky', 'alive'],
  ['/to?url=/200', 'alive'],
  ['/404', 'dead'],
  ['/410', 'dead'],
  ['/500', 'dead'],
  ['/to?url=/404', 'dead'],
  ['/to?url=http://[', 'dead'],
  ['/403', 'unsure'],
  ['/429', 'unsure'],
  ['/503', 'unsure'],
  ['/to', 'unsure'],
  ['/to?url=data:,x', 'unsure'],
])('%s is %s', async (path, verdict) => {
  expect((await probe(path)).verdict).toBe(verdict);
});

test('a silent server runs out of time', async () => {
  expect(await probe('/hang', { timeout: 50 })).toEqual({
    verdict: 'unsure',
    reason: 'gave no answer in time',
  });
});

test('a host gets two requests at a time, and is left alone when it asks', async () => {
  const ask = (status, one = prober()) =>
    Promise.all(Array.from({ length: 20 }, (_, at) => one.probe(new URL(`/${status}/${at}`, origin))));
  await ask(200);
  expect(asked).toHaveLength(20);
  expect(busiest).toBeLessThanOrEqual(2);
  expect((await ask(429)).every(({ verdict }) => verdict === 'unsure')).toBe(true);
  expect(asked.length).toBeLessThanOrEqual(25);
});

test('a name that resolves to a private address is not asked, directly or after a redirect', async () => {
  const inside = `http://inside.test:${port}/200`;
  for (const url of [inside, `/to?url=${inside}`])
    expect((await probe(url)).reason).toContain('private network');
  expect(asked.map((request) => request.url)).toEqual([`/to?url=${inside}`]);
});

test('a name that does not resolve is dead, unless the resolver itself failed', async () => {
  const failing = (code) => ({ resolve: () => Promise.reject(Object.assign(new Error(code), { code })) });
  expect((await probe('http://gone.test/', failing('ENOTFOUND'))).verdict).toBe('dead');
  expect((await probe('http://gone.test/', failing('EAI_AGAIN'))).verdict).toBe('unsure');
});

test('a user name in an address is not sent', async () => {
  await probe(`http://me@127.0.0.1:${port}/200`);
  expect(asked.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

describe('with no request made', () => {
  test.each([
    '10.1.2.3',
    '172.31.0.1',
    '192.168.1.1',
    '169.254.1.1',
    '127.0.0.2',
    '0.0.0.0',
    '::1',
    'fd00::1',
    'fe80::1',
    '::ffff:10.1.2.3',
    '2002:a01:203::',
  ])('%s is not public', (address) => expect(isPublic(address)).toBe(false));

  test('other addresses are', () => expect(['172.32.0.1', '2a00::1'].map(isPublic)).toEqual([true, true]));

  test('an outside page may not redirect to this machine', () => {
    expect(mayAsk(new URL(origin), new URL('https://outside.test/'))).toBe(false);
  });

  test.each([
    'mailto:a@specs.org',
    'https://example.com/a',
    'http://localhost:3000/',
    'http://node.local/',
    'http://10.1.2.3/',
    'http://0xa010203/',
    'https://a:b@specs.org/',
    'https://specs.org/?key=••••',
    'https://{host}.org/',
  ])('%s is passed over', (url) => expect(outsideAddress(url)).toBeUndefined());

  const problemsOf = async (body, answering) => {
    const catalog = catalogFrom({ [ECHO]: spec(body.replaceAll('example.org', 'specs.org')) });
    const file = { page: catalog.pages[0], problems: [], suppressions: [] };
    await checkOutsideLinks([file], catalog, new Stopwatch(() => {}), answering);
    return file.problems.map((problem) => problem.rule);
  };

  test.each(externalRules)('the examples of $id hold', async ({ id, examples }) => {
    const verdicts = { '/gone': 'dead', '/guarded': 'unsure', '/here': 'alive' };
    const canned = {
      heard: true,
      probe: async (url) => ({ verdict: verdicts[url.pathname], reason: 'says so' }),
    };
    expect(await problemsOf(examples.wrong.join('\n\n'), canned)).toEqual([id]);
    expect(await problemsOf(examples.right.join('\n\n'), canned)).toEqual([]);
  });

  test('being offline is one refusal, not a finding for each link', async () => {
    const body = [...'abcde'].map((host) => `<https://${host}.example.org/>`).join(' ');
    await expect(
      problemsOf(body, { heard: false, probe: async () => ({ verdict: 'dead', reason: '' }) }),
    ).rejects.toThrow(/offline/);
  });
});

test('the check asks only on request, and each address once', { timeout: 60_000 }, async () => {
  const body = `See [one](${origin}/404#a), [two](${origin}/404#b), ![three](${origin}/403) and [four](${origin}/200).`;
  const { root } = new Repo({ [ECHO]: spec(body) });
  const links = async (options) =>
    (await check({ root, ...options })).findings.filter(({ rule }) => rule.startsWith('link/ext'));
  expect([await links(), asked]).toEqual([[], []]);
  expect((await links({ external: true })).map(({ rule, severity }) => `${severity} ${rule}`)).toEqual([
    'error link/external',
    'error link/external',
    'warning link/external-unsure',
  ]);
  expect(asked).toHaveLength(3);
});
