import type { Subject } from '../device/device.js';
import { possibleFix, type Proposal } from '../findings/fixes.js';
import { eachFault, type Rule } from '../findings/rule.js';
import { valueOf } from '../tags.js';
import { asPhotos, endsAsMedia, mentionsCommons } from '../vocabulary/photos.js';
import { movedLinks } from './vendor-as-subject.js';

/** The fixes that move a photo of another form to a free key for that form. */
function moves(key: string, value: string, { tags, lexicon }: Subject): Proposal[] {
  // A small number is no sign of a photo's id.
  if (/^\d{1,9}$/.test(value)) return [];
  return Object.entries(lexicon.facts.photoKeys).flatMap(([other, form]) => {
    // Any page has an address, so only that of a picture's file is a photo for sure.
    const mayMove =
      valueOf(tags, other) === undefined &&
      (form !== 'address' || endsAsMedia(value)) &&
      (form !== 'commons' || mentionsCommons(value));
    const photos = mayMove && asPhotos(form, value);
    return photos ? possibleFix({ [key]: undefined, [other]: photos }) : [];
  });
}

export const photoFormat: Rule = {
  id: 'photo-format',
  severity: 'warning',
  title: 'Malformed photo tag',
  explanation:
    'Maps make a link of each photo tag. The key image takes a whole web address, wikimedia_commons the name of a page with its prefix, and mapillary and panoramax only the id of the picture.',
  messages: {
    message: '{key}={value} is not in the form that this key has for a photo.',
    likely: '{key}={value} probably means {suggestion}.',
  },
  example: { 'surveillance:type': 'camera', wikimedia_commons: 'Harbour camera.jpg' },
  // No fix is safe, since an address may also say where in the picture the device is.
  check: eachFault('photoFormat', ({ key, value, form }, device) => {
    const vendor = device.lexicon.vendors.withId(value.trim().toUpperCase());
    if (vendor) return { fixes: movedLinks([key], vendor, device) };
    const suggestion = asPhotos(form, value);
    if (suggestion === undefined) return { fixes: moves(key, value, device) };
    return {
      variant: 'likely',
      params: { suggestion },
      fixes: [possibleFix({ [key]: suggestion })],
    };
  }),
};
