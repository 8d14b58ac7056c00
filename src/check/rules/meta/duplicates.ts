import type { Field } from '../../../model/header/entry.ts';
import { labelOf } from '../../../model/header/meta.ts';
import type { Page } from '../../../model/page.ts';
import { versionKey } from '../../../model/version-number.ts';
import { defineRule, type ReportIn } from '../../rule.ts';
import { specFile } from '../example-spec.ts';
import { placeOf } from './place.ts';

/** Reports at each end, since either file may be the new one. */
function reportClash(pages: Page[], field: Field, report: ReportIn, message: (other: Page) => string): void {
  for (const page of pages) {
    const other = pages[page === pages[0] ? 1 : 0];
    if (!other) return;
    const related = { label: 'also used at', path: other.path, range: placeOf(other.outline.meta, field) };
    report(page.path, placeOf(page.outline.meta, field), message(other), { related });
  }
}

export const duplicateNumber = defineRule({
  id: 'meta/duplicate-number',
  why: 'A number names one spec, and only one can have its address. Files with the same number and name and different versions are editions of one spec.',
  examples: {
    wrong: [{ files: { 'echo.md': specFile(), 'relay.md': specFile({ name: 'RELAY' }) } }],
    right: [{ files: { 'echo.md': specFile(), 'relay.md': specFile({ number: 2, name: 'RELAY' }) } }],
  },
  checkProject({ catalog }, report) {
    for (const [number, specs] of Map.groupBy(catalog.specs, (spec) => spec.number)) {
      const unversioned = specs.flatMap(({ editions }) =>
        editions.filter(({ outline }) => !outline.meta.version),
      );
      const pages = specs.length > 1 ? specs.map(({ current }) => current) : unversioned;
      reportClash(
        pages,
        'number',
        report,
        ({ outline }) =>
          `The number ${number} is also that of ${labelOf(outline.meta)}. Give one of them a free number.`,
      );
    }
  },
});

export const duplicateVersion = defineRule({
  id: 'meta/duplicate-version',
  why: 'A version names one text, so two editions of a spec cannot share it.',
  examples: {
    wrong: [{ files: { 'stable/echo.md': specFile({ status: 'stable' }), 'draft/echo.md': specFile() } }],
    right: [
      {
        files: {
          'stable/echo.md': specFile({ status: 'stable' }),
          'draft/echo.md': specFile({ version: '0.2.0' }),
        },
      },
    ],
  },
  checkProject({ catalog }, report) {
    for (const { editions } of catalog.specs) {
      const versioned = editions.filter(({ outline }) => outline.meta.version);
      for (const pages of Map.groupBy(versioned, ({ outline }) =>
        versionKey(outline.meta.version ?? ''),
      ).values()) {
        reportClash(
          pages,
          'version',
          report,
          ({ path, outline: { meta } }) =>
            `Version ${meta.version} of ${labelOf(meta)} is also in ${path}. Raise the version of the newer text.`,
        );
      }
    }
  },
});
