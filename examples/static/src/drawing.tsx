import type { Tree } from '../../shared/trees.js';

type Point = readonly [x: number, y: number];

/** The branches of each form, as lines that bend at their points. The wall is 200 by 130. */
const FORMS: Record<string, Point[][]> = {
  'Horizontal tiers': [34, 64, 94].flatMap((y) =>
    [28, 172].map((x): Point[] => [
      [100, 130],
      [100, y],
      [x, y],
    ]),
  ),
  'Belgian fence': [64, 100, 136].flatMap((x) =>
    [-46, 46].map((lean): Point[] => [
      [x, 130],
      [x, 106],
      [x + lean, 28],
    ]),
  ),
  Fan: [-1.25, -0.75, -0.25, 0.25, 0.75, 1.25].map((angle) => [
    [100, 130],
    [100, 108],
    [Math.round(100 + 82 * Math.sin(angle)), Math.round(108 - 86 * Math.cos(angle))],
  ]),
  Candelabra: [-66, -22, 22, 66].map((reach) => {
    const y = 80 + Math.abs(reach) / 2.5;
    return [
      [100, 130],
      [100, y],
      [100 + reach, y],
      [100 + reach, 26],
    ];
  }),
};

export function Drawing({ tree }: { tree: Tree }) {
  const branches = FORMS[tree.form] ?? [];
  return (
    <svg className="drawing" viewBox="0 0 200 130" aria-hidden="true">
      {branches.map((points, index) => (
        <polyline key={index} points={points.join(' ')} />
      ))}
      {branches.map((points, index) => {
        const [[fromX, fromY], [x, y]] = points.slice(-2) as [Point, Point];
        const along = (part: number) => `translate(${fromX + (x - fromX) * part} ${fromY + (y - fromY) * part})`;
        return (
          <g key={index}>
            <path transform={along(0.45)} d="M0 0q1-11 12-11q-1 11-12 11" />
            <path transform={along(0.72)} d="M0 0q-1-11-12-11q1 11 12 11" />
            <circle cx={x} cy={y} r="6.5" fill={tree.color} />
          </g>
        );
      })}
    </svg>
  );
}
