import { faultRule, fence } from './fault-rule.ts';

export const extension = faultRule('extension', {
  why: 'An extension needs a number that its message keeps for extensions. In proto3, only options can be extended.',
  examples: {
    wrong: [fence('message Ping {}', '', 'extend Ping {', '  uint32 hops = 100;', '}')],
    right: [
      fence(
        'syntax = "proto2";',
        '',
        'message Ping {',
        '  extensions 100 to 199;',
        '}',
        '',
        'extend Ping {',
        '  optional uint32 hops = 100;',
        '}',
      ),
    ],
  },
});
