import { describe, expect, test } from 'vitest';
import { driftRules } from '../../../../src/check/rules/drift/index.ts';
import { catalogOf } from '../../../../src/model/load-catalog.ts';
import { openWorkspace } from '../../../../src/source/workspace.ts';
import { block, echo } from '../../../protobuf/scopes.ts';
import { Repo } from '../../../support/repo.ts';
import { ECHO, spec } from '../../../support/spec.ts';
import { found } from '../proto/found.ts';
import { drift, marked, PARCEL } from './parcel.ts';

describe('a near miss', () => {
  test.each([
    ['Read `postCode`.', 'post_code'],
    ['Read `post-code`.', 'post_code'],
    ['Read `post_codes`.', 'post_code'],
    ['Read `psot_code`.', 'post_code'],
    ['Read `wieght`.', 'weight'],
    ['Read the `Weight` field.', 'weight'],
    ['Read `Parcel.weigth`.', 'weight'],
    ['Read the `colour` field of `Parcel`.', undefined],
    ['It may be `IN_DEPOTS`.', 'IN_DEPOT'],
    ['It may be `LOST_IN_SEA`.', 'LOST_AT_SEA'],
    ['Send a `Parcle`.', 'Parcel'],
    ['If `state` is `LOST_ON_LAND`, pay.', 'LOST_AT_SEA'],
    ['The `state` MUST be set to `IN_DEPOT` or `STOLEN`.', undefined],
    ['Send a `Parcel` with state set to `STOLEN`.', undefined],
  ])('%s', (prose, suggestion) => {
    expect(drift(`${PARCEL}\n\n${prose}`)).toMatchObject([
      { rule: 'drift/near-miss', suggestion, related: { label: 'defined at' } },
    ]);
  });

  test.each([
    'Read `height`, `stake`, `max_weight`, `post_code2` and `area_code`.',
    'Each `seal` of all `Parcels` has a `Weight` below `POST_CODE`.',
    'In JSON it is `postCode`.',
    'If `weight` is `MAX_WEIGHT`, or the state is `CLOSED`, stop.',
    'Read `Parcel.state`, `Parcel.State` and `Parcel.proto`.',
    `Read \`postCode\`.\n\n${block('track(postCode)', 'js')}`,
    '## Sources\n\nThe source wrote `postCode`.',
    '## Version history\n\n### Version 0.0.1\n\nIt had `postCode`.',
  ])('is not %j', (prose) => expect(marked(PARCEL, prose)).toEqual([]));

  test('is reported once in a paragraph, and not again where a list is blamed', () => {
    expect(marked(PARCEL, 'Read `postCode`, then `postCode`.')).toHaveLength(1);
    expect(marked(block('message Stop { string post_code = 1; }'), '- `postCode`: where.')).toHaveLength(1);
  });

  test("may be another message's field, in a section that never names its own", () => {
    const messages = [
      block('message Ask { bytes open_door_list = 1; }'),
      '## Reply',
      block('message Reply { bytes open_gate_list = 1; }'),
    ];
    expect(marked(...messages, 'It holds `open_door_list`.')).toEqual(['`open_door_list`']);
    expect(marked(...messages, 'It makes `open_gate_list` from `open_door_list`.')).toEqual([]);
    expect(marked(...messages, 'It answers the `open_door_list` of an `Ask`.')).toEqual([]);
  });

  test("is judged with a required spec's names", () => {
    const others = {
      'docs/2.md': spec(block('message Stop { string post_codes = 1; bytes door_key = 2; }'), {
        number: 2,
        name: 'STOP',
      }),
    };
    expect(
      drift(`${PARCEL}\n\nRead \`post_codes\` and \`doorKey\`.`, others, { requires: '[2]' }),
    ).toMatchObject([{ at: '`doorKey`', related: { path: 'docs/2.md' } }]);
  });
});

describe('a removed name', () => {
  const now = PARCEL.replace('post_code', 'post_codes').replace('weight', 'mass');

  test('is one from any earlier version, and no near miss besides', async () => {
    const prose =
      'Read `weight` and `post_code`.\n\nIt was formerly `weight`.\n\n## Compatibility\n\nA peer may send `weight`.';
    const repo = new Repo()
      .commit({ [ECHO]: spec(PARCEL) })
      .commit({ [ECHO]: spec(now, { version: '0.2.0' }) })
      .write({ [ECHO]: spec(`${now}\n\n${prose}`, { version: '0.3.0' }) });
    const catalog = catalogOf(await openWorkspace({ root: repo.root, cache: false }));
    expect(found(driftRules, catalog).map(({ message }) => message)).toEqual([
      '`weight` was in the schema of version 0.1.0, and is not in this one.',
      '`post_code` was in the schema of version 0.1.0, and is not in this one. Did you mean `post_codes`?',
    ]);
  });

  test('may come from the base, under the same version', () => {
    const findings = found(driftRules, echo(`${now}\n\nRead \`weight\`.`).catalog, echo(PARCEL).catalog);
    expect(findings).toMatchObject([{ rule: 'drift/removed-name', at: '`weight`' }]);
  });

  test('is not one that a later edition adds', () => {
    const draft = { 'docs/1-next.md': spec(now, { version: '0.2.0' }) };
    expect(drift(`${PARCEL}\n\nA scale gives the \`mass\`.`, draft)).toEqual([]);
  });
});
