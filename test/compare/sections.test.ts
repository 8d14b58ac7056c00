import { expect, test } from 'vitest';
import { compareSections } from '../../src/compare/sections.ts';
import { parse } from '../support/spec.ts';

function compare(before, after) {
  const { sections, anchors } = compareSections(parse(before), parse(after));
  return {
    sections: sections.map((each) =>
      [each.kind, each.before?.text, each.after?.text].filter(Boolean).join(' '),
    ),
    anchors: anchors.map((each) => [each.kind, each.anchor, each.after?.slug].filter(Boolean).join(' ')),
  };
}

const BODY = '\n\nA reply comes within a second.\n\n';

test('a renamed heading is known by its text', () => {
  expect(compare(`## Timing${BODY}`, `## Delays${BODY}`)).toEqual({
    sections: ['renamed Timing Delays'],
    anchors: ['vanished timing delays'],
  });
});

test('an HTML id keeps the anchor, and may itself vanish', () => {
  const kept = `<a id="timing"></a>\n\n## Delays${BODY}`;
  expect(compare(`## Timing${BODY}`, kept).anchors).toEqual([]);
  expect(compare(kept, `## Delays${BODY}`).anchors).toEqual(['vanished timing']);
});

test('a like heading put first takes the anchor; one put last does not', () => {
  const [ping, pong] = ['## Ping\n\n### Example\n\nOne.\n\n', '## Pong\n\n### Example\n\nTwo.\n\n'];
  expect(compare(ping, pong + ping).anchors).toEqual(['redirected example example-1']);
  expect(compare(ping, ping + pong)).toEqual({ sections: ['added Pong', 'added Example'], anchors: [] });
  expect(compare(ping + pong, pong).anchors).toEqual([
    'vanished ping',
    'redirected example',
    'vanished example-1 example',
  ]);
});

test('a section keeps its anchor when it is moved or rewritten', () => {
  expect(compare(`## A${BODY}## B\n\nOther.`, '## B\n\nOther.\n\n### A\n\nAll new.')).toEqual({
    sections: [],
    anchors: [],
  });
});

test('the title and the entries of the changelog are left out', () => {
  const log = (...versions) =>
    `## Changelog\n\n${versions.map((each) => `### Version ${each}\n\n#### Added\n\n${each}\n\n`).join('')}`;
  expect(compare(`# One\n\n${log('0.1')}`, `# Two\n\n${log('0.2', '0.1')}`)).toEqual({
    sections: [],
    anchors: [],
  });
});
