import { defineRule } from '../rule.ts';

export const externalLink = defineRule({
  id: 'link/external',
  why: 'A spec outlives the pages that it cites. `check --external` asks each outside address and reports those that are gone; nothing else in Specshelf uses the network.',
  examples: {
    wrong: ['See [a page that answers 404](https://example.org/gone).'],
    right: ['See [a page that answers 200](https://example.org/here).'],
  },
});

export const externalUnsure = defineRule({
  id: 'link/external-unsure',
  why: 'Under `check --external`, a 403, a 429 or a time-out may mean only that the server turns robots away. Open the link in a browser.',
  examples: {
    wrong: ['See [a page that answers 403](https://example.org/guarded).'],
    right: ['See [a page that answers 200](https://example.org/here).'],
  },
});

export const externalRules = [externalLink, externalUnsure];
