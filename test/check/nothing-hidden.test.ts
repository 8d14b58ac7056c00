import * as fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { checkFile } from '../../src/check/check-file.ts';
import { textOf } from '../../src/markdown/tree.ts';
import { DEFAULT_CONFIG } from '../../src/source/config.ts';

const OPENERS = [
  ...[
    '$$',
    '$$',
    '$$',
    '$',
    '$`',
    '`$',
    '\\',
    '`',
    '``',
    '```',
    '~~~',
    '````',
    'x',
    '\\end{a}',
    '---',
    '+++',
    '|',
  ],
  ...[
    '<!--',
    '-->',
    '<pre>',
    '<code>',
    '<script>',
    '<div>',
    '<?',
    '{:toc}',
    '{: #a}',
    '{% raw %}',
    '[a](',
    '{{',
    '}}',
  ],
  ...['\n', '\n', '\n', '\n', '\n\n', '\n> ', '\n- ', '\n  ', '\n    ', '\n1. ', ' '],
];
const LAST = 'A client MUST not wait.';

// On GitHub a formula lives inside its paragraph, so a parser that knows no maths says what is prose.
const github = unified().use(remarkParse).use(remarkGfm);

test('whatever stands above it, a paragraph that GitHub shows is checked, or a finding says why not', async () => {
  const settings = { config: DEFAULT_CONFIG, lintConfigs: { texts: {}, ignored: [] }, hidden: [] };
  let shown = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...OPENERS), { maxLength: 14, size: 'max' }), async (above) => {
      const text = `Text.\n\n${above.join('')}\n\n${LAST}\n\n$$\n`;
      if (!github.parse(text).children.some((node) => node.type === 'paragraph' && textOf(node) === LAST))
        return;
      shown++;
      const { problems } = await checkFile({ path: 'a.md', text, encoding: 'utf-8' }, settings);
      expect(problems.map(({ rule }) => rule).join()).toMatch(
        /keyword\/mixed-case|markup\/(unclosed-fence|comment)/,
      );
    }),
    { seed: 15, numRuns: Number(process.env.RUNS ?? 600) },
  );
  expect(shown).toBeGreaterThan(300);
});
