import { createRequire } from 'node:module';
import type * as Dagre from '@dagrejs/dagre';
import { labelOf } from '../../model/header/meta.ts';
import type { Spec } from '../../model/specs.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Tie } from '../content/relations.ts';
import type { Site } from '../site.ts';
import { fullTitleOf } from '../content/names.ts';
import { toneOf } from '../content/status.ts';

interface Point {
  x: number;
  y: number;
}

const HEIGHT = 28;
const MAX_LABEL = 28;

function shortLabel({ meta }: Spec): string {
  const label = [...labelOf(meta)];
  // A title is only a hint here, so it is cut shorter than a name.
  const most = meta.name ? MAX_LABEL : MAX_LABEL / 2 + 2;
  return label.length > most
    ? `${label
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : label.join('');
}

/** Straight between the ends, and rounded at each bend. */
function pathThrough(points: Point[]): string {
  const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  return points
    .map((point, index) => {
      const next = points[index + 1];
      if (index === 0 || !next) return `${index === 0 ? 'M' : 'L'}${at(point)}`;
      return `Q${at(point)} ${at({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
    })
    .join('');
}

/** The ties as an image that needs no script: foundations on the left, and each box a link. */
export function drawGraph(ties: Tie[], site: Site): Content {
  const dagre: typeof Dagre = createRequire(import.meta.url)('@dagrejs/dagre');
  const specs = [...new Set(ties.flatMap(({ from, to }) => [to, from]))];
  const graph = new dagre.graphlib.Graph().setGraph({
    rankdir: 'RL',
    nodesep: 22,
    edgesep: 12,
    ranksep: 56,
    marginx: 4,
    marginy: 4,
  });
  for (const spec of specs)
    graph.setNode(spec.url, { width: 20 + shortLabel(spec).length * 7.3, height: HEIGHT });
  for (const { from, to } of ties) graph.setEdge(from.url, to.url, {});
  dagre.layout(graph);

  const routes = ties.map(({ from, to }): Point[] => graph.edge(from.url, to.url).points);
  const arrows = ties.map(
    ({ relation }, at) => markup`<path class="${relation}" d="${pathThrough(routes[at] ?? [])}"/>`,
  );
  const boxes = specs.map((spec) => {
    const [x, y, width] = ['x', 'y', 'width'].map((key) => Math.round(graph.node(spec.url)[key])) as [
      number,
      number,
      number,
    ];
    return markup`<a class="${toneOf(spec.meta.status)}" href="${site.location.href(spec.url)}">
      <title>${fullTitleOf(spec.meta)}</title>
      <rect x="${x - width / 2}" y="${y - HEIGHT / 2}" width="${width}" height="${HEIGHT}" rx="4"/>
      <text x="${x}" y="${y + 4}">${shortLabel(spec)}</text>
    </a>`;
  });
  // The size that the layout gives leaves out arrows that pass above or below all boxes.
  const levels = routes.flat().map(({ y }) => y);
  const top = Math.floor(Math.min(4, ...levels)) - 4;
  const [width, height] = [graph.graph().width, Math.max(graph.graph().height, ...levels) + 4 - top].map(
    Math.ceil,
  ) as [number, number];
  return markup`<div class="scroll graph" tabindex="0">
    <svg role="group" aria-label="Dependency graph" viewBox="0 ${top} ${width} ${height}" style="max-width:${width}px;min-width:${Math.round(width * 0.75)}px">
      <marker id="_arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0 8 4 0 8z"/></marker>
      <g>${arrows}</g>${boxes}
    </svg>
  </div>`;
}
