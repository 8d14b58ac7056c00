import { faultRule, fence } from './fault-rule.ts';

export const label = faultRule('label', {
  why: 'proto3 has no `required`, proto2 needs a label on every single field, and neither allows one on a map or in a oneof. Blocks are proto3 until one has a `syntax` line that says otherwise.',
  examples: {
    wrong: [fence('message Ping {', '  required uint64 nonce = 1;', '}')],
    right: [
      fence('message Ping {', '  optional uint64 nonce = 1;', '}'),
      fence('syntax = "proto2";', '', 'message Ping {', '  required uint64 nonce = 1;', '}'),
    ],
  },
});
