import { rangeOf } from '../../../base/range.ts';
import { nodesOf, textOf } from '../../../markdown/tree.ts';
import { stageOf } from '../../status.ts';
import { normalKey, type MetaEntry } from '../entry.ts';
import type { HeaderForm } from '../form.ts';

export const codeSpans: HeaderForm = {
  name: 'a line of code spans: a status, tags and `key:value` pairs',
  example: '`Final` `optional` `depends:6`',
  read(block) {
    if (block.type !== 'paragraph') return [];
    if (block.children.some((node) => node.type !== 'inlineCode' && textOf(node).trim())) return [];
    const entries = new Map<string, MetaEntry>();
    for (const span of nodesOf(block, 'inlineCode')) {
      const [, named, pair, word] =
        /^(?:([a-z][a-z -]*): ?(.+)|([^\s()=]+(?: \w+)?))$/i.exec(span.value) ?? [];
      const text = pair ?? word;
      if (!text) return [];
      const key = named ? normalKey(named) : stageOf(text) && !entries.has('status') ? 'status' : 'tags';
      const { start, end } = rangeOf(span);
      const entry: MetaEntry = entries.get(key) ?? {
        key,
        writtenKey: named ?? key,
        keyRange: { start, end: start + 1 },
        values: [],
        shape: key === 'tags' ? 'list' : 'text',
        form: 'code-spans',
      };
      entry.values.push({ text, range: { start: end - 1 - text.length, end: end - 1 } });
      entries.set(key, entry);
    }
    return [...entries.values()];
  },
};
