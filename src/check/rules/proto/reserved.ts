import { faultRule, fence } from './fault-rule.ts';

export const reserved = faultRule('reserved', {
  why: 'A reserved number or name once meant something else, and older peers still read it that way.',
  examples: {
    wrong: [fence('message Ping {', '  reserved 2 to 4;', '  uint64 nonce = 3;', '}')],
    right: [fence('message Ping {', '  reserved 2 to 4;', '  uint64 nonce = 5;', '}')],
  },
});
