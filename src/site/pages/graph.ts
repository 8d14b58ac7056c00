import type { Spec } from '../../model/specs.ts';
import { joined, markup, type Content } from '../render/markup.ts';
import type { Relation, Tie } from '../content/relations.ts';
import type { Site } from '../site.ts';
import { drawGraph } from './graph-drawing.ts';
import { specLink } from '../content/names.ts';
import { titleBlock } from './plain.ts';
import type { View } from './view.ts';

// More than this cannot be read as a picture. The table has them all.
const MAX_SPECS = 30;
const MAX_TIES = 80;

const COLUMNS: [Relation, string][] = [
  ['requires', 'Requires'],
  ['replaces', 'Replaces'],
  ['mentions', 'Refers to'],
];

/** The ties among the specs that have the most. */
function busiest(ties: Tie[]): Tie[] {
  const degrees = new Map<Spec, number>();
  for (const spec of ties.flatMap(({ from, to }) => [from, to]))
    degrees.set(spec, (degrees.get(spec) ?? 0) + 1);
  const ranked = [...degrees].sort((a, b) => b[1] - a[1]).map(([spec]) => spec);
  const kept = new Set(ranked.slice(0, MAX_SPECS));
  const among = ties.filter(({ from, to }) => kept.has(from) && kept.has(to));
  return among.length > 0 ? among.slice(0, MAX_TIES) : ties.slice(0, MAX_SPECS / 2);
}

/** Leaves out each arrow that a chain of others implies. */
function withoutShortcuts(ties: Tie[]): Tie[] {
  const kept = new Set(ties);
  for (const tie of ties.filter(({ relation }) => relation === 'requires')) {
    const others = [...kept].filter((each) => each !== tie && each.relation === 'requires');
    const reached = new Set([tie.from]);
    for (const spec of reached) for (const { from, to } of others) if (from === spec) reached.add(to);
    if (reached.has(tie.to)) kept.delete(tie);
  }
  return [...kept];
}

function table(ties: Tie[], site: Site): Content {
  const columns = COLUMNS.filter(([relation]) => ties.some((tie) => tie.relation === relation));
  const rows = [...new Set(ties.map((tie) => tie.from))].map((spec) => {
    const cell = (relation: Relation): Content[] =>
      site.relations
        .targetsOf(spec, relation)
        .map((each) =>
          each.meta.name
            ? specLink(each, site)
            : markup`<a href="${site.location.href(each.url)}">${each.number}</a>`,
        );
    const cells = columns.map(([relation]) => markup`<td>${joined(cell(relation), ', ')}</td>`);
    return markup`<tr><th scope="row">${specLink(spec, site)}</th>${cells}</tr>`;
  });
  return markup`<div class="scroll" tabindex="0"><table>
    <thead><tr><th>Specification</th>${columns.map(([, name]) => markup`<th>${name}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table></div>`;
}

export function graphView(site: Site): View {
  const { ties } = site.relations;
  // Links stand in where a repository declares no dependencies.
  const declared = ties.filter(({ relation }) => relation !== 'mentions');
  const wanted = declared.length > 0 ? declared : ties;
  const drawn = wanted.length > MAX_SPECS ? withoutShortcuts(busiest(wanted)) : wanted;
  const meaning =
    declared.length > 0
      ? `An arrow leads from a specification to one that it requires${declared.some(({ relation }) => relation === 'replaces') ? '; a dashed one, to one that it replaces' : ''}.`
      : 'An arrow leads from a specification to one that it links to.';
  const part = drawn.length < wanted.length && ' The picture shows the main lines; the table lists them all.';
  const article =
    ties.length === 0
      ? titleBlock('Dependency graph', 'No specification requires, replaces or links to another.')
      : markup`${titleBlock('Dependency graph', [meaning, part])}<div class="prose wide">${drawGraph(drawn, site)}${table(ties, site)}</div>`;
  return {
    url: '/graph/',
    title: 'Dependency graph',
    description: 'How the specifications depend on one another.',
    article,
  };
}
