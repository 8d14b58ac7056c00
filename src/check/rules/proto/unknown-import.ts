import { faultRule, fence } from './fault-rule.ts';

export const unknownImport = faultRule('unknown-import', {
  why: 'Only the well-known files come with a compiler. The types of any other file cannot be checked, and `spec.proto` has to do without them. A spec needs no `import` line for well-known types, or for those of a spec that it requires or links to.',
  examples: {
    wrong: [fence('import "route.proto";', '', 'message Ping {', '  Route route = 1;', '}')],
    right: [
      fence(
        'import "google/protobuf/duration.proto";',
        '',
        'message Ping {',
        '  google.protobuf.Duration patience = 1;',
        '}',
      ),
    ],
  },
});
