// Whose place in a relation it is, where a device shares its node.
import { DEVICE_VALUE, type Tags } from '../tags.js';

export const DEVICE_ROLE = 'device';

/** It is the `device` of an enforcement relation in its own right. */
export const isSpeedCamera = (tags: Tags): boolean => tags.highway === 'speed_camera';

/** Whether the relation draws an area, and so groups nothing. */
export const isArea = (relation: Tags): boolean =>
  relation.type === 'multipolygon' || relation.type === 'boundary';

/** Whether the device has this role, and not the host whose tags these are. */
export function isDevicesRole(role: string, relation: Tags, host: Tags): boolean {
  // Such as `type=surveillance`, `site=surveillance` or `man_made=surveillance`.
  if (!isArea(relation) && Object.values(relation).includes(DEVICE_VALUE)) return true;
  return role === DEVICE_ROLE && !isSpeedCamera(host);
}
