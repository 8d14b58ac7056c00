import { posix } from 'node:path';
import { identityOf, labelOf, readLabel, readNumber } from '../../../model/header/meta.ts';
import { defineRule } from '../../rule.ts';
import { specFile } from '../example-spec.ts';
import { linksOf } from './resolved.ts';

const files = (link: string): Record<string, string> => ({
  'echo.md': specFile({}, `See ${link}.`),
  'relay.md': specFile({ number: 2, name: 'RELAY' }),
});

export const label = defineRule({
  id: 'link/label',
  why: 'A link that names one spec and leads to another sends the reader to the wrong protocol.',
  examples: {
    wrong: [{ files: files('[2/RELAY](/spec/1/)') }],
    right: [{ files: files('[2/RELAY](/spec/2/)') }],
  },
  checkProject({ catalog }, report) {
    const byName = Map.groupBy(catalog.specs, ({ meta }) => meta.name?.toUpperCase());
    for (const { page, range, target, url } of linksOf(catalog)) {
      const before = page.source.text.slice(Math.max(0, range.start - 80), range.start);
      const text = before.endsWith('](') && /\[[`*]*(\d+\/[A-Z\d-]+|[A-Z]+-\d+)[`*]*\]\($/.exec(before)?.[1];
      if (!text) continue;
      const named = readLabel(text);
      const meta = target.kind === 'text' ? target.text.outline.meta : undefined;
      const [prefix = '', digits] = text.split('-');
      // "EIP-20" names a spec only where the files are named that way.
      const number =
        named?.number ??
        (posix.basename(url).toUpperCase().startsWith(`${prefix}-`) ? readNumber(digits) : undefined);
      const [twin, other] = byName.get(named?.name ?? '') ?? [];
      if (number && meta?.number && number !== meta.number) {
        report(page.path, range, `The link says ${text} and leads to ${labelOf(meta)}.`);
      } else if (
        named &&
        twin &&
        !other &&
        twin.number !== number &&
        (meta || catalog.addresses.owners.has(URL.parse(url)?.pathname ?? ''))
      ) {
        const own = catalog.specsNumbered(number).find((spec) => spec.identity !== identityOf(named));
        if (own)
          report(
            page.path,
            range,
            `The link says ${text}, but the specs are ${labelOf(own.meta)} and ${labelOf(twin.meta)}.`,
          );
      }
    }
  },
});
