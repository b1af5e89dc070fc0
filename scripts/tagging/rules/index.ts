import type { Rule, RuleInfo } from '../findings/rule.js';
import { cameraTagWithoutCamera } from './camera-tag-without-camera.js';
import { dateFormat } from './date-format.js';
import { dateInFuture } from './date-in-future.js';
import { deprecatedTag } from './deprecated-tag.js';
import { deviceOnWay } from './device-on-way.js';
import { directionConflict } from './direction-conflict.js';
import { directionMissing } from './direction-missing.js';
import { directionNegative } from './direction-negative.js';
import { directionRepeated } from './direction-repeated.js';
import { directionSpelling } from './direction-spelling.js';
import { directionUnclear } from './direction-unclear.js';
import { duplicateDevice } from './duplicate-device.js';
import { keySpelling } from './key-spelling.js';
import { lifecycleConflict } from './lifecycle-conflict.js';
import { manMadeMissing } from './man-made-missing.js';
import { modelMismatch } from './model-mismatch.js';
import { nameIsDescription } from './name-is-description.js';
import { numberFormat } from './number-format.js';
import { photoFormat } from './photo-format.js';
import { photoSource } from './photo-source.js';
import { placeholderValue } from './placeholder-value.js';
import { positionUnset } from './position-unset.js';
import { surveillanceDenied } from './surveillance-denied.js';
import { tagsInValue } from './tags-in-value.js';
import { typeInText } from './type-in-text.js';
import { typeInWrongKey } from './type-in-wrong-key.js';
import { typeList } from './type-list.js';
import { typeMissing } from './type-missing.js';
import { typeSpelling } from './type-spelling.js';
import { urlFormat } from './url-format.js';
import { valueCapitalised } from './value-capitalised.js';
import { valueDiscouraged } from './value-discouraged.js';
import { valueInWrongKey } from './value-in-wrong-key.js';
import { valueOutOfRange } from './value-out-of-range.js';
import { valueSeparator } from './value-separator.js';
import { valueSpelling } from './value-spelling.js';
import { valueUnknown } from './value-unknown.js';
import { vendorAsOperator } from './vendor-as-operator.js';
import { vendorAsSubject } from './vendor-as-subject.js';
import { vendorConflict } from './vendor-conflict.js';
import { vendorInBrand } from './vendor-in-brand.js';
import { vendorInWrongKey } from './vendor-in-wrong-key.js';
import { vendorNameMissing } from './vendor-name-missing.js';
import { vendorOutsideRegion } from './vendor-outside-region.js';
import { vendorShortName } from './vendor-short-name.js';
import { vendorSpelling } from './vendor-spelling.js';
import { vendorWikidataMismatch } from './vendor-wikidata-mismatch.js';
import { vendorWikidataMissing } from './vendor-wikidata-missing.js';
import { wikidataFormat } from './wikidata-format.js';

/** The rules that doubt a device for where it stands. */
export const PLACE_RULES: readonly Rule[] = [positionUnset, vendorOutsideRegion];

/** The rules for an object with `man_made=surveillance`. Where safe fixes clash, the earlier wins. */
export const DEVICE_RULES: readonly Rule[] = [
  typeMissing,
  typeSpelling,
  typeList,
  typeInWrongKey,
  typeInText,
  cameraTagWithoutCamera,
  directionNegative,
  directionSpelling,
  directionUnclear,
  directionRepeated,
  directionConflict,
  directionMissing,
  vendorInBrand,
  vendorAsOperator,
  vendorAsSubject,
  vendorInWrongKey,
  vendorSpelling,
  vendorShortName,
  vendorConflict,
  vendorWikidataMismatch,
  vendorWikidataMissing,
  vendorNameMissing,
  wikidataFormat,
  modelMismatch,
  tagsInValue,
  keySpelling,
  deprecatedTag,
  valueSpelling,
  valueCapitalised,
  valueSeparator,
  valueInWrongKey,
  valueUnknown,
  valueOutOfRange,
  valueDiscouraged,
  placeholderValue,
  nameIsDescription,
  numberFormat,
  dateFormat,
  dateInFuture,
  urlFormat,
  photoFormat,
  photoSource,
  lifecycleConflict,
  surveillanceDenied,
  deviceOnWay,
  ...PLACE_RULES,
];

/** Every rule, in the manual's order. */
export const RULES: readonly RuleInfo[] = [manMadeMissing, ...DEVICE_RULES, duplicateDevice];
