import { faultRule, fence } from './fault-rule.ts';

export const repeatedDefinition = faultRule('repeated-definition', {
  why: 'Two copies of a definition do not compile together, and the next edit may reach only one. The first copy counts. Link to it, or mark the other as a fragment.',
  examples: {
    wrong: [
      [
        fence('message Ping {', '  uint64 nonce = 1;', '}'),
        fence('message Ping {', '  uint64 nonce = 1;', '}'),
      ].join('\n\n'),
    ],
    right: [
      [
        fence('message Ping {', '  uint64 nonce = 1;', '}'),
        '```protobuf fragment\nmessage Ping {\n  uint64 nonce = 1;\n}\n```',
      ].join('\n\n'),
    ],
  },
});
