import { describe, expect, test } from 'vitest';
import { findDate } from '../../src/model/date.ts';
import { compareVersions } from '../../src/model/version-number.ts';
import { parse, spec } from '../support/spec.ts';

describe('metadata', () => {
  const expected = { stated: { id: '4' }, name: 'RELAY', status: 'stable', version: '0.10' };

  test.each([
    ['front matter', '---\nnumber: 4\nname: RELAY\nstatus: stable\nversion: 0.10\n---\n'],
    ['other letter cases', '---\nNumber: 004\nName: RELAY\nSTATUS: Stable\nVersion: v0.10\n---\n'],
    ['a title and a quote', '---\ntitle: 4/RELAY\n---\n# 4/RELAY\n\n> Version: 0.10\n>\n> Status: Stable\n'],
    ['a table', '# 4/RELAY\n\n| Key | Value |\n| --- | --- |\n| Status | stable |\n| Version | 0.10 |\n'],
  ])('is read from %s', (_, text) => {
    expect(parse(text).meta).toMatchObject(expected);
  });

  test('a number may be an eip key or the file name, and a status the folder', () => {
    expect(parse('---\neip: 20\nstatus: Last Call\nrequires: 1, 155\n---\n').meta).toMatchObject({
      stated: { id: '20' },
      status: 'Last Call',
      requires: [{ number: '1' }, { number: '155' }],
    });
    expect(parse('# Relay\n', 'raw/12.md').meta).toMatchObject({
      stated: { id: '12' },
      status: 'raw',
      title: 'Relay',
    });
  });

  test.each(['guide.md', '404.md', '2024-report.md'])('%s is a plain page', (path) => {
    expect(parse('# Guide\n', path).meta.stated).toBeUndefined();
  });

  test('broken YAML keeps the number', () => {
    const { meta } = parse(spec('Text.', { description: '[a](b)' }));
    expect([meta.stated?.id, meta.errors.length]).toEqual(['1', 1]);
  });

  test('a page may open with a rule', () => {
    expect(parse('---\n\nText.\n\n---\n').meta).toMatchObject({ bodyStart: 0, errors: [] });
  });

  test('aliases past the limit refuse the file', () => {
    const levels = [1, 2, 3, 4].map((at) => `k${at}: &k${at} [${`*k${at - 1}, `.repeat(9)}]`);
    expect(parse(`---\nk0: &k0 [x]\n${levels.join('\n')}\n---\n`).refusal?.message).toMatch(/YAML aliases/);
  });
});

describe('a changelog', () => {
  test.each([
    [
      'table',
      '| Date | Version | Notes |\n| - | - | - |\n| 1 March 2025 | [0.2](#a) | Adds. |\n| | v0.1 | First. |',
    ],
    ['sections', '### Version 0.2\n\nReleased [March 1, 2025](#a)\n\n- Adds.\n\n### Version 0.1\n\nFirst.'],
    ['list', '- 0.2 (2025-03-01): Adds.\n- 0.1: First.'],
  ])('is read as %s', (form, body) => {
    const { changelog } = parse(`## 9. Change log\n\n${body}\n`);
    expect(changelog).toMatchObject({
      form,
      entries: [{ version: '0.2', date: { iso: '2025-03-01' } }, { version: '0.1' }],
    });
  });
});

test.each([
  ['2025/3/1', { iso: '2025-03-01' }],
  ['1st of Mar. 2025', { iso: '2025-03-01' }],
  ['01.03.2025', { iso: '2025-03-01' }],
  ['03/25/2025', { iso: '2025-03-25' }],
  ['03/01/2025', { problem: 'ambiguous' }],
  ['2025-02-29', { problem: 'impossible' }],
])('the date %s', (text, expected) => {
  expect(findDate(text)).toMatchObject(expected);
});

test('versions sort by number', () => {
  const sorted = ['0.2', '0.9.1', '0.10', '1.0.0-rc2', '1.0.0-rc10', '1.0.0'];
  expect(sorted.toReversed().sort(compareVersions)).toEqual(sorted);
  expect(compareVersions('0.1', '0.1.0')).toBe(0);
});

test('a status leaves out its exceptions', () => {
  expect(parse('# Logs\n\n**Status**: Development, except where noted\n').meta.status).toBe('Development');
});
