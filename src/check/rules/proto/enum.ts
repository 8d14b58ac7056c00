import { faultRule, fence } from './fault-rule.ts';

export const enumValues = faultRule('enum', {
  why: 'In proto3 the first value of an enum is what an absent field reads as, so it has to be 0. Two values share a number only under `allow_alias`.',
  examples: {
    wrong: [fence('enum Speed {', '  SLOW = 1;', '  FAST = 2;', '}')],
    right: [fence('enum Speed {', '  SPEED_UNSPECIFIED = 0;', '  SLOW = 1;', '  FAST = 2;', '}')],
  },
});
