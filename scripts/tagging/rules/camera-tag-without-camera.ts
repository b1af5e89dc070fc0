import type { Subject } from '../device/device.js';
import { possibleFix, type Proposal } from '../findings/fixes.js';
import { moveValue } from '../findings/move-value.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { KIND_KEY, MODEL_KEY } from '../tags.js';

function fixesFor(key: string, kind: string, device: Subject): Proposal[] {
  const moves = moveValue({ from: key, to: key, moved: device.tags[key] ?? '' }, device);
  const models = device.lexicon.vendors.named(device.maker ?? '')?.vendor.models ?? [];
  const isCertain = models.some(
    ({ name, type }) => type === kind && name === device.settled(MODEL_KEY),
  );
  // Keys such as `guard:type` show that there is a guard, whatever else there is.
  const isAttested = Object.keys(device.tags).some((each) => each.startsWith(`${kind}:`));
  const types =
    !isCertain && device.lexicon.kinds.includes('camera')
      ? [...(isAttested ? [] : ['camera']), `camera;${kind}`]
      : [];
  const retypes = types.map((type) => possibleFix({ [KIND_KEY]: type }));
  // A maker bears the type out, and then the tag is left over from a camera's preset.
  const isLeftover = moves.length === 0 && device.maker !== undefined;
  return [...(isLeftover ? [possibleFix({ [key]: undefined })] : moves), ...retypes];
}

export const cameraTagWithoutCamera: Rule = {
  id: 'camera-tag-without-camera',
  severity: 'warning',
  title: 'Camera tag on a device with no camera',
  explanation:
    'This kind of device has no lens. Either the type is wrong, or the tag is left over from another preset.',
  messages: { message: '{key} describes a camera, but this is surveillance:type={kind}.' },
  example: { 'surveillance:type': 'guard', 'camera:type': 'fixed' },
  check: (device) => {
    const { kind, tags, shared } = device;
    if (kind === undefined || !device.lexicon.lacksLens(kind)) return NOTHING;
    // On a shared node, camera:direction is the only place for any device's bearing.
    return Object.keys(tags)
      .filter((key) => key.startsWith('camera:') && !(shared && key === 'camera:direction'))
      .map((key) => ({ key, params: { kind }, fixes: fixesFor(key, kind, device) }));
  },
};
