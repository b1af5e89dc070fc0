export {
  formatDirection,
  parseDirection,
  sameSectors,
  type ParsedDirection,
} from './direction/parse.js';
export { directionKeyOf, ownDirectionKeys } from './device/direction-key.js';
export { readDirection } from './device/read-direction.js';
export { fold, isNearMiss } from './vocabulary/spelling.js';
export type { UnclearReason } from './direction/readings.js';
export { isBusiness, isHostTag, isSharedNode, mayBeHostsKey } from './device/host.js';
export {
  ALL_ROUND,
  angleBetween,
  COMPASS_POINTS,
  middleOf,
  nearestCompassPoint,
  normalizeDegrees,
  oppositePoint,
  type CompassPoint,
  type Sector,
} from './direction/sector.js';
export {
  DIRECTION_KEYS,
  type DirectionKey,
  ALPR,
  DEVICE_KEY,
  DEVICE_VALUE,
  KIND_KEY,
  MAKER_KEY,
  MODEL_KEY,
  valueOf,
  wikidataKey,
  type Tags,
} from './tags.js';
export { CANDIDATE_STRINGS, isDevice, isDeviceCandidate } from './device/candidates.js';
export { applySafeFixes, checkTags, inspectTags, readDevice, type Inspection } from './inspect.js';
export type { CheckOptions, Device, DirectionTag } from './device/device.js';
export { DUPLICATE_METRES, isLikelyDuplicate, type PlacedDevice } from './device/duplicates.js';
export { findDuplicates, type DuplicatePair } from './device/find-duplicates.js';
export { METRES_PER_DEGREE, metresBetween } from './device/distance.js';
export { inspectObjects, type InspectedObject, type MapObject } from './inspect-objects.js';
export type { Kind } from './vocabulary/kinds.js';
export { kindsOf, lacksLens } from './vocabulary/lexicon.js';
export { photosOf } from './vocabulary/photos.js';
export type { Position } from './vocabulary/regions.js';
export { applyFix, type Fix } from './findings/fixes.js';
export { MESSAGES } from './messages.js';
export { ruleTextId, type Finding, type RuleInfo, type Severity } from './findings/rule.js';
export { duplicateDevice, duplicateFinding } from './rules/duplicate-device.js';
export { deviceOnWay } from './rules/device-on-way.js';
export { PLACE_RULES, RULES } from './rules/index.js';
export { fillIn, type Text } from './findings/text.js';
export {
  buildVocabulary,
  type Vocabulary,
  type VocabularySource,
} from './vocabulary/vocabulary.js';
export {
  inState,
  stateOf,
  withoutLifecycle,
  DISUSED_KEY,
  REMOVED_KEYS,
  type DeviceState,
} from './device/lifecycle.js';
export {
  checkedOn,
  deviceAlone,
  familyOf,
  givenToDevice,
  isMakerKey,
  isSurveyDateKey,
  keyOnNode,
  lastChecked,
  splitTags,
  withDevice,
} from './device/ownership.js';
export { doubtfulKeys, isFeature, separate } from './device/separate.js';
export { DEVICE_ROLE, isDevicesRole, isSpeedCamera } from './device/membership.js';
export { copyOfDevice, likeDevice, mergeDevices } from './device/combine.js';
export { lostByHost } from './device/host-changes.js';
