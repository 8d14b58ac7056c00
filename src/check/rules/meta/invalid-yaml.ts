import { defineRule } from '../../rule.ts';
import { specFile } from '../example-spec.ts';

export const invalidYaml = defineRule({
  id: 'meta/invalid-yaml',
  why: 'Front matter that is not YAML breaks other tools, and Specshelf can only guess at it. A value with a colon or a leading bracket needs quotes.',
  examples: { wrong: [specFile({ title: 'Echo: a test' })], right: [specFile({ title: '"Echo: a test"' })] },
  check({ meta }, report) {
    for (const { range, message } of meta.errors) report(range, message);
  },
});
