/** The zones that a route should avoid round a device. Distances are in metres. */
export interface ZoneSettings {
  blockDistance: number;
  blockPriority: number;
  penaltyDistance: number;
  penaltyPriority: number;
  /** Degrees of a cone for a single bearing. */
  coneAngle: number;
  /** How far behind the device a cone's apex is, so that it covers the road at the device. */
  setback: number;
}

/** FlockHopper's figures. Its zones are multiples of the distance at which a plate is read. */
export const FLOCKHOPPER = {
  distance: 75,
  blockFactor: 1.6,
  blockPriority: 0.0001,
  penaltyFactor: 2.5,
  penaltyPriority: 0.01,
  coneAngle: 70,
  setback: 15,
} as const;

/** FlockHopper's zones, with whatever is given in place of its figures. */
export function zoneSettings(
  given: Partial<ZoneSettings> & { distance?: number } = {},
): ZoneSettings {
  const { distance = FLOCKHOPPER.distance } = given;
  return {
    blockDistance: given.blockDistance ?? distance * FLOCKHOPPER.blockFactor,
    blockPriority: given.blockPriority ?? FLOCKHOPPER.blockPriority,
    penaltyDistance: given.penaltyDistance ?? distance * FLOCKHOPPER.penaltyFactor,
    penaltyPriority: given.penaltyPriority ?? FLOCKHOPPER.penaltyPriority,
    coneAngle: given.coneAngle ?? FLOCKHOPPER.coneAngle,
    setback: given.setback ?? FLOCKHOPPER.setback,
  };
}
