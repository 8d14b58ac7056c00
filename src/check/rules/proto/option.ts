import { faultRule, fence } from './fault-rule.ts';

export const option = faultRule('option', {
  why: 'A compiler refuses an option that does not exist, has a value of the wrong type or does not suit its field.',
  examples: {
    wrong: [
      fence('message Ping {', '  uint32 hops = 1 [default = 8];', '}'),
      fence('message Ping {', '  repeated string names = 1 [packed = true];', '}'),
    ],
    right: [fence('message Ping {', '  uint32 hops = 1 [deprecated = true];', '}')],
  },
});
