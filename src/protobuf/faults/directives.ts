import type { Fault } from '../fault.ts';
import type { Schema } from '../schema.ts';
import { membersOf } from '../statements.ts';

/** Each block may repeat the `syntax`, `package` and `import` lines of another, but not its own. */
export function* directiveFaults({ blocks }: Schema): Generator<Fault> {
  for (const block of blocks.filter(({ fragment }) => !fragment)) {
    const seen = new Set<string>();
    for (const directive of membersOf(block, 'syntax', 'edition', 'package', 'import')) {
      const { kind, value, range } = directive;
      const what = kind === 'import' ? `imports "${value.text}"` : `names its ${kind}`;
      if (seen.has(what)) yield { kind: 'syntax', range, message: `This block already ${what}.` };
      else if ((kind === 'syntax' || kind === 'edition') && directive !== block.members[0])
        yield { kind: 'syntax', range, message: `The "${kind}" line has to come first in its block.` };
      seen.add(what);
    }
  }
}
