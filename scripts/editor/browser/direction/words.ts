import { middleOf, nearestCompassPoint, type Sector } from '../../../tagging/index.js';
import type { CompassTexts } from './messages.js';
import { isAllRound } from './sectors.js';

/** "Faces north-east, 45° wide" */
export function describeSector(sector: Sector, t: CompassTexts): string {
  if (isAllRound(sector)) return t('compass.faces-all-round');
  const point = t(`compass.point.${nearestCompassPoint(middleOf(sector))}`);
  return sector.width > 0
    ? t('compass.faces-range', { point, width: sector.width })
    : t('compass.faces', { point });
}

/** "45°, north-east" */
export function describeBearing(degrees: number, t: CompassTexts): string {
  return t('compass.degrees', {
    degrees,
    point: t(`compass.point.${nearestCompassPoint(degrees)}`),
  });
}
