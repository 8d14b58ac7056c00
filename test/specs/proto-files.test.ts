import { expect, test } from 'vitest';
import { bufVerdicts } from '../protobuf/buf.ts';
import { PROTO_FILES } from './published-spec.ts';

test('each spec.proto is whole, and compiles under buf', () => {
  const files = [...PROTO_FILES.values()].filter((file) => file !== undefined);
  expect(files.length).toBeGreaterThanOrEqual(6);
  expect(files.filter((file) => /Left out|message Spec\d/.test(file))).toEqual([]);
  // They are compiled together, so each gets a package of its own.
  const packaged = files.map((file, at) => file.replace('syntax = "proto3";', `$&\npackage spec${at};`));
  expect(bufVerdicts(packaged)).toEqual(files.map(() => undefined));
});
