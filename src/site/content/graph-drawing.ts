import dagre from '@dagrejs/dagre';
import type { Spec } from '../../model/specs.ts';
import type { Relation, Tie } from './relations.ts';

export interface Drawing {
  top: number;
  width: number;
  height: number;
  arrows: { relation: Relation; path: string }[];
  boxes: (Point & { spec: Spec; label: string; width: number; height: number })[];
}

interface Point {
  x: number;
  y: number;
}

const HEIGHT = 28;
const MAX_LABEL = 28;

function shortLabel(spec: Spec): string {
  const label = [...spec.label];
  return label.length > MAX_LABEL
    ? `${label
        .slice(0, MAX_LABEL - 1)
        .join('')
        .trimEnd()}…`
    : spec.label;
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

export function drawGraph(ties: Tie[]): Drawing {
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
  const arrows = ties.map(({ relation }, at) => ({ relation, path: pathThrough(routes[at] ?? []) }));
  const boxes = specs.map((spec) => {
    const { x, y, width } = graph.node(spec.url);
    return {
      spec,
      label: shortLabel(spec),
      x: Math.round(x),
      y: Math.round(y),
      width: Math.round(width),
      height: HEIGHT,
    };
  });
  // The size that the layout gives leaves out arrows that pass above or below all boxes.
  const levels = routes.flat().map(({ y }) => y);
  const top = Math.floor(Math.min(4, ...levels)) - 4;
  const height = Math.ceil(Math.max(graph.graph().height, ...levels) + 4 - top);
  return { top, width: Math.ceil(graph.graph().width), height, arrows, boxes };
}
