import type { Tags } from '../tagging/tags.js';

/** Equal for equal sets of tags, in whatever order they are written. */
export function tagsKey(tags: Tags): string {
  let text = '';
  for (const key of Object.keys(tags).sort()) text += `${key}\0${tags[key]}\0`;
  return text;
}

/** Whether `tags` holds all of `pattern`, in which `*` stands for any value. */
export function matches(pattern: Tags, tags: Tags): boolean {
  return Object.entries(pattern).every(
    ([key, value]) => Object.hasOwn(tags, key) && (value === '*' || value === tags[key]),
  );
}

export function formatTags(tags: Tags): string {
  return Object.entries(tags)
    .map(([key, value]) => `${key}=${value}`)
    .join(' + ');
}
