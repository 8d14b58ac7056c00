import { faultRule, fence } from './fault-rule.ts';

export const elision = faultRule('elision', {
  why: 'A block with `...` in it does not compile, and `spec.proto` would offer half a message as the whole. Mark the block as a fragment, or write the message out.',
  examples: {
    wrong: [fence('message Ping {', '  ...', '  uint64 nonce = 7;', '}')],
    right: ['```protobuf fragment\nmessage Ping {\n  ...\n  uint64 nonce = 7;\n}\n```'],
  },
});
