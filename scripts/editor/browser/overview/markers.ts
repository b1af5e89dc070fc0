import type { DeviceSymbol } from '../../symbols.js';
import { radiusOf, type Cluster } from './clusters.js';

const TURN = 2 * Math.PI;
const RING_WIDTH = 4;
const ARC_WIDTH = 4;
/** One reader among a thousand cameras still shows. */
const LEAST_SHARE = 0.04;
/** Markers look the same on imagery and in both themes. overview.css repeats the badge. */
const [INK, PAPER, BADGE] = ['#1c1f23', '#fff', '#ffd21f'];

/** In the order of a cluster's `byKind`. */
type Symbols = readonly DeviceSymbol[];

function disc(
  pen: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
  fill: string,
): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, TURN);
  pen.fillStyle = fill;
  pen.fill();
}

function paintDevice(
  pen: CanvasRenderingContext2D,
  { x, y }: Cluster,
  { shape, colour }: { shape: Path2D; colour: string },
): void {
  pen.save();
  pen.translate(x, y);
  pen.scale(0.65, 0.65);
  Object.assign(pen, { fillStyle: colour, strokeStyle: PAPER, lineWidth: 3 });
  pen.stroke(shape);
  pen.fill(shape);
  pen.restore();
}

/** The count, in a ring that is shared out among the kinds. */
function paintCrowd(
  pen: CanvasRenderingContext2D,
  cluster: Cluster,
  symbols: Symbols,
  label: string,
): void {
  const { x, y, count, byKind } = cluster;
  const radius = radiusOf(cluster);
  disc(pen, x, y, radius, PAPER);
  const shares = byKind.map((own) => own && Math.max(LEAST_SHARE, own / count));
  const whole = shares.reduce((sum, share) => sum + share);
  let angle = -TURN / 4;
  pen.lineWidth = RING_WIDTH;
  shares.forEach((share, kind) => {
    if (share === 0) return;
    pen.beginPath();
    pen.arc(x, y, radius - 1 - RING_WIDTH / 2, angle, (angle += (TURN * share) / whole));
    pen.strokeStyle = symbols[kind]!.colour;
    pen.stroke();
  });
  pen.fillStyle = INK;
  pen.fillText(label, x, y + 0.5, 2 * (radius - RING_WIDTH) - 2);
}

/** An arc round the ring, as long as the share of its devices that need attention. */
function paintAttention(pen: CanvasRenderingContext2D, cluster: Cluster): void {
  const { x, y, count, needAttention } = cluster;
  const share = Math.max(LEAST_SHARE, needAttention / count);
  pen.beginPath();
  pen.arc(x, y, radiusOf(cluster) + ARC_WIDTH / 2, -TURN / 4, TURN * (share - 1 / 4));
  for (const [strokeStyle, lineWidth] of [
    [INK, ARC_WIDTH + 2],
    [BADGE, ARC_WIDTH],
  ]) {
    Object.assign(pen, { strokeStyle, lineWidth }).stroke();
  }
}

function paintBadge(pen: CanvasRenderingContext2D, cluster: Cluster): void {
  const offset = radiusOf(cluster) * 0.75;
  const [x, y] = [cluster.x + offset, cluster.y - offset];
  disc(pen, x, y, 6, INK);
  disc(pen, x, y, 5, BADGE);
  pen.fillStyle = INK;
  pen.fillRect(x - 0.8, y - 3.2, 1.6, 4);
  pen.fillRect(x - 0.8, y + 1.8, 1.6, 1.5);
}

export function paintMarkers(
  pen: CanvasRenderingContext2D,
  clusters: Cluster[],
  symbols: Symbols,
  locale: string,
  font: string,
): void {
  const short = new Intl.NumberFormat(locale, { notation: 'compact' });
  Object.assign(pen, { font: `bold 11px ${font}`, lineJoin: 'round' });
  const looks = symbols.map(({ path, colour }) => ({ shape: new Path2D(path), colour }));
  for (const cluster of clusters.toReversed()) {
    if (cluster.count === 1) paintDevice(pen, cluster, looks[cluster.byKind.indexOf(1)]!);
    else paintCrowd(pen, cluster, symbols, short.format(cluster.count));
    if (cluster.needAttention > 0)
      (cluster.count === 1 ? paintBadge : paintAttention)(pen, cluster);
  }
}
