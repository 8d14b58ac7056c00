import { expect, test } from 'vitest';
import { block } from '../../../protobuf/scopes.ts';
import { marked } from '../../../support/findings.ts';
import { ECHO, spec } from '../../../support/spec.ts';

const RELAY = spec(block('message Hop {\n  bytes peer_id = 1;\n}'), { number: 2, name: 'RELAY' });
const BODY = 'Copy `peer_id` to `peer_ids`, and wait for `retry_delay`.';

test('a spec with no protobuf is held to the names of one that it requires', async () => {
  const files = (keys) => ({ [ECHO]: spec(BODY, keys), 'docs/2-relay.md': RELAY });
  expect(await marked('drift', files({ requires: '[2]' }))).toEqual([expect.stringContaining('peer_ids')]);
  expect(await marked('drift', files({}))).toEqual([]);
});
