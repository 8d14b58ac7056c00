import type { Block } from '../blocks.ts';
import type { SpecChange } from '../catalogs.ts';
import { describeReasons } from '../describe.ts';
import type { Comparison } from '../documents.ts';
import type { Stated } from '../requirements.ts';
import type { Outline } from '../../model/document.ts';
import { Lines } from '../../base/range.ts';
import { oneLine } from '../../markdown/tree.ts';
import { versionKey } from '../../model/version-number.ts';
import { listedTest } from './listed.ts';
import type { BlockReview, RequirementReview, SpecReview, SpecState } from './review.ts';

const NOTHING = {
  changelog: [],
  metadata: [],
  schema: [],
  requirements: [],
  sections: [],
  anchors: [],
  text: [],
};

export function reviewSpec(
  { id, label }: Pick<SpecReview, 'id' | 'label'>,
  kind: SpecChange['kind'],
  before: Outline | undefined,
  after: Outline | undefined,
  comparison?: Comparison,
): SpecReview {
  const stateOf = (side: Outline | undefined): SpecState | undefined =>
    side && { file: side.path, version: side.meta.version, status: side.meta.status };
  return {
    id,
    number: id,
    label,
    kind,
    impact: comparison?.impact,
    before: stateOf(before),
    after: stateOf(after),
    ...(comparison ? detailsOf(comparison) : NOTHING),
  };
}

function detailsOf(comparison: Comparison): Pick<SpecReview, keyof typeof NOTHING> {
  const { before, after } = comparison;
  const [oldLines, newLines] = [new Lines(before.text), new Lines(after.text)];
  const stated = (each: Stated | undefined, lines: Lines): RequirementReview['after'] =>
    each && {
      id: each.id,
      level: each.level,
      text: each.fullText,
      line: lines.placeOf(each.range.start).line,
      section: each.section?.text,
    };
  const block = (each: Block | undefined, lines: Lines): BlockReview['after'] =>
    each && {
      text: each.node.type === 'code' ? each.text : oneLine(each.text),
      links: each.links,
      line: lines.placeOf(each.range.start).line,
      section: each.section?.text,
    };
  const logged = new Set(before.changelog?.entries.map((entry) => versionKey(entry.version)));
  const rows = (after.changelog?.entries ?? []).filter((entry) => !logged.has(versionKey(entry.version)));
  const reworded = new Set(comparison.rewordings);
  const isListed = listedTest(
    comparison,
    rows.map((row) => row.range),
  );
  return {
    changelog: rows.map(({ version, changes }) => ({ version, changes })),
    metadata: compareMetadata(before, after),
    schema: comparison.schema.map(({ kind, of, subject, breaking, description, after: range }) => ({
      kind,
      of,
      subject,
      breaking,
      description,
      line: range && newLines.placeOf(range.start).line,
    })),
    requirements: comparison.requirements.map((change) => ({
      kind: change.kind,
      reasons: 'reasons' in change ? change.reasons : [],
      description: describeReasons(change) || undefined,
      before: stated(change.before, oldLines),
      after: stated(change.after, newLines),
    })),
    sections: comparison.sections.map(({ kind, before: old, after: now }) => ({
      kind,
      before: old?.text,
      after: now?.text,
    })),
    anchors: comparison.anchors.map(({ kind, anchor, after: now }) => ({ kind, anchor, now: now?.slug })),
    text: comparison.text.flatMap((change): BlockReview[] => {
      if (change.kind === 'same') return [];
      const { type } = (change.after ?? change.before).node;
      const sides = { before: block(change.before, oldLines), after: block(change.after, newLines) };
      return [
        { kind: change.kind, type, listed: isListed(change), reworded: reworded.has(change), ...sides },
      ];
    }),
  };
}

function compareMetadata(before: Outline, after: Outline): SpecReview['metadata'] {
  const read = ({ meta }: Outline): Map<string, string> =>
    new Map(meta.entries.map(({ key, values }) => [key, values.map((value) => value.text).join(', ')]));
  const [olds, news] = [read(before), read(after)];
  return [...new Set([...olds.keys(), ...news.keys()])]
    .filter((key) => key !== 'version' && key !== 'status' && olds.get(key) !== news.get(key))
    .map((key) => ({ key, before: olds.get(key), after: news.get(key) }));
}
