import { passagesOf } from '../../../model/passages.ts';
import { defineRule } from '../../rule.ts';

/** The start of what can only be an address or a path. */
export const ADDRESS = String.raw`(?:https?:\/\/|www\.|mailto:|\.{1,2}\/|\/[a-z]|#[a-z]|[\w/-]+\.(?:md|html|png|svg)\b)`;

const FORMS: [RegExp, string][] = [
  [new RegExp(String.raw`\]\s+\(${ADDRESS}[^\s)]*\)`, 'y'), 'Remove the space between "]" and "(".'],
  [
    new RegExp(String.raw`\] ?[[{]${ADDRESS}[^\s\]}]*[\]}]`, 'y'),
    'Put the address in round brackets: [text](address).',
  ],
  [
    new RegExp(String.raw`\]\( ?${ADDRESS}[^)\n]*\)`, 'y'),
    'Write each space in the address as %20, and pair its brackets.',
  ],
  [new RegExp(String.raw`\]\( ?${ADDRESS}\S*`, 'y'), 'Close the address with ")".'],
];

export const malformed = defineRule({
  id: 'link/malformed',
  why: 'A link with a space or a wrong bracket in it is shown as raw text, and one whose address is cut short or doubled leads nowhere.',
  examples: {
    wrong: [
      'See [the guide] (https://example.org/).',
      'See [the guide][./guide.md].',
      'See [the guide](https://example.org/...).',
    ],
    right: ['See [the guide](https://example.org/), and `handlers[i] (./x)`.'],
  },
  check(document, report) {
    for (const { text, prose, locate } of passagesOf(document)) {
      let previous = 0;
      for (const { index } of prose.matchAll(/\](?=\s*[([{])/g)) {
        const opening = previous + prose.slice(previous, index).lastIndexOf('[');
        const label = opening < previous ? undefined : text.slice(opening + 1, index);
        previous = index;
        const [form, advice] =
          FORMS.find(([each]) =>
            Object.assign(each, { lastIndex: 0 }).test(text.slice(index, index + 2000)),
          ) ?? [];
        // "[1] (https://…)" is a citation.
        if (!form || (/^\d+$/.test(label ?? '') && text[index + 1] !== '(')) continue;
        const range = locate(label === undefined ? index : opening, index + form.lastIndex);
        if (document.text[range.start - 1] === '\\' || (label === undefined && text[index + 1] !== '('))
          continue;
        report(
          range,
          `This is shown as text, not as a link. ${label === undefined ? 'Its opening "[" is missing.' : advice}`,
        );
      }
    }
    for (const { url, range } of document.links) {
      if (/\/(\.\.\.|…)$/.test(url)) report(range, 'This address is cut short. Write it out.');
      else if (/^(https?:\/\/https?:|https?:(?!\/\/)|(ht+ps?|htt|ttps?|hhttps?)(?<!^https?):\/\/)/i.test(url))
        report(range, 'This address does not start with a plain "https://".');
    }
  },
});
