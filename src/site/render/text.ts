import type { Nodes, RootContent } from 'mdast';
import { outlineOf, type Document, type Outline } from '../../model/document.ts';
import { sectionName } from '../../markdown/headings.ts';
import type { Level } from '../../model/keywords.ts';
import { contains, rangeOf } from '../../base/range.ts';
import { requirementsOf } from '../../model/requirements.ts';
import { nodesOf, oneLine, textOf } from '../../markdown/tree.ts';
import { escapeText } from './markup.ts';
import { changesOf, withChangelogTable } from './changelog-table.ts';
import { Decorator, type ContentsEntry } from './decorator.ts';
import type { Fragment, Need } from './fragment.ts';
import type { Highlighter } from './highlight.ts';
import { verbatim } from './elements.ts';
import { requirementMarker, withHtmlAnchors } from './requirements.ts';
import { toFragment } from './to-fragment.ts';
import { safeTreeOf } from './to-hast.ts';
import { withContentsFolded } from './written-contents.ts';

export interface ListedRequirement {
  id: string;
  level: Level;
  text: string;
  section: string;
  /** The list that completes the sentence. */
  items?: string[];
}

/** All that the site needs of one text. It is plain data, and depends on nothing but that text and its path. */
export interface RenderedText {
  outline: Outline;
  body: Fragment;
  contents: ContentsEntry[];
  needs: Need[];
  requirements: ListedRequirement[];
  /** Its opening words, for a text with no description. */
  summary: string;
  /** What each changelog entry says, in their order. */
  changes: Fragment[];
}

/** The blocks under the page's own header. A metadata block stays if it says more than the header can. */
function bodyOf({ tree, meta }: Document): RootContent[] {
  const saysMore = (block: Nodes): boolean =>
    nodesOf(block, 'link', 'linkReference', 'image').some(
      (node) => !('url' in node) || !/^mailto:/.test(node.url),
    ) ||
    /\b(MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/.test(textOf(block)) ||
    !textOf(block)
      .trimStart()
      .includes(meta.entries.find(({ form }) => form !== 'front-matter')?.writtenKey ?? '') ||
    meta.entries.some(
      ({ key, values }) => /^(version|status)$/.test(key) && (values[0]?.text.length ?? 0) > 30,
    );
  return tree.children.filter((block) => {
    const { start } = rangeOf(block);
    return !contains(meta.heading?.range, start) && (!contains(meta.block, start) || saysMore(block));
  });
}

function summaryOf(blocks: RootContent[]): string {
  const abstract = blocks.findIndex(
    (node) => node.type === 'heading' && /^(abstract|(simple )?summary)$/.test(sectionName(textOf(node))),
  );
  const lead = blocks.slice(abstract + 1).find((node) => node.type === 'paragraph' && textOf(node).trim());
  const text = lead ? oneLine(textOf(lead)) : '';
  return text.length > 200
    ? `${text
        .slice(0, 200)
        .replace(/\s\S*$/, '')
        .toWellFormed()}…`
    : text;
}

function listRequirements(document: Document): ListedRequirement[] {
  return requirementsOf(document).map(({ id, level, text, section, list }) => {
    const items = list?.children.map((item) => oneLine(textOf(item)));
    return { id, level, text, section: section?.text ?? '', ...(items && { items }) };
  });
}

/** A text is a spec if it has a number, or with `asSpec`: a version may be older than its spec's number. */
export async function renderText(
  document: Document,
  highlighter: Highlighter,
  asSpec: boolean,
): Promise<RenderedText> {
  const isSpec = asSpec || document.meta.number !== undefined;
  await highlighter.prepare(nodesOf(document.tree, 'code'));
  const written = bodyOf(document);
  const blocks = withContentsFolded(
    isSpec ? withChangelogTable(withHtmlAnchors(written, document), document) : written,
  );
  const firstSection = blocks.findIndex((node) => node.type === 'heading');
  if (!isSpec && firstSection >= 0) blocks.splice(firstSection, 0, verbatim('block', [{ kind: 'sections' }]));

  const markPassage = isSpec ? requirementMarker(document) : undefined;
  const decorator = new Decorator(document, highlighter, { topLevel: 2, markPassage });
  const ids = new Set<string>();
  const body = toFragment(await safeTreeOf(blocks.map(decorator.decorate), document), ids);
  const requirements = isSpec ? listRequirements(document) : [];
  // Such as the title's: a link that the check passes must land somewhere.
  const unplaced = [...document.anchors, ...requirements.map(({ id }) => id)].filter(
    (anchor) => !ids.has(anchor) && !/^(_top$|starlight__)/.test(anchor),
  );

  const definitions = nodesOf(document.tree, 'definition');
  const changes: Fragment[] = [];
  for (const entry of isSpec ? (document.changelog?.entries ?? []) : []) {
    const quoted = changesOf(entry, document).map(
      new Decorator(document, highlighter, { topLevel: 3, quoted: true }).decorate,
    );
    changes.push(toFragment(await safeTreeOf([...quoted, ...definitions], document)));
  }
  return {
    outline: outlineOf(document),
    body: [...unplaced.map((anchor) => `<span id="${escapeText(anchor)}"></span>`), ...body],
    contents: decorator.contents.filter(({ anchor }) => ids.has(anchor)),
    needs: [...decorator.needs],
    requirements,
    summary: summaryOf(written),
    changes,
  };
}
