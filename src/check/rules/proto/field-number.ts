import { faultRule, fence } from './fault-rule.ts';

export const fieldNumber = faultRule('field-number', {
  why: 'The number is all that names a field on the wire. Each is used once in a message, lies from 1 to 536870911, and avoids 19000 to 19999.',
  examples: {
    wrong: [
      fence('message Ping {', '  uint64 nonce = 0;', '}'),
      fence('message Ping {', '  uint64 nonce = 1;', '  bytes padding = 1;', '}'),
    ],
    right: [fence('message Ping {', '  uint64 nonce = 1;', '  bytes padding = 2;', '}')],
  },
});
