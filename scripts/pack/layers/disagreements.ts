import { groupBy } from '../../support/group-by.js';
import { own } from '../by-id.js';
import { KINDS, NOUNS } from '../kinds.js';
import type { Finding } from '../rule.js';
import { tagsKey } from '../tag-sets.js';
import { differences, differencesIn, upgradesOf, type Difference } from './differences.js';
import type { Layer } from './find-layers.js';
import type { Stack } from './stack.js';

/** An extended pack, and how things stood before and after it was laid. */
export interface Step {
  layer: Layer;
  before: Stack;
  after: Stack;
}

/** What one pack changes about one thing. */
interface Change {
  subject: string;
  differences: Difference[];
  isDropped?: boolean;
  /** The top pack has the last word on it anyway. */
  isSettled: boolean;
}

function* changesBy({ layer, before, after }: Step, last: Step): Iterable<Change> {
  const { sources } = last.layer;
  const [was, is] = [before.whole(), after.whole()];
  if (!is || !after.own) return;
  for (const kind of KINDS) {
    for (const id of [...Object.keys(after.own[kind]), ...after.dropped[kind]]) {
      if (was?.[kind][id] === is[kind][id]) continue;
      const amendedOnTop = differencesIn(last.before.whole(), last.after.whole() ?? is, kind, id);
      yield {
        subject: `the ${NOUNS[kind]} "${id}"`,
        differences: differencesIn(was, is, kind, id).filter(
          (one) => !amendedOnTop.some(({ property }) => property === one.property && !one.item),
        ),
        isDropped: !is[kind][id],
        isSettled: id in sources[kind] || (!!is[kind][id] && last.after.dropped[kind].includes(id)),
      };
    }
  }
  const [oldUpgrades, upgrades] = [upgradesOf(was), upgradesOf(is)];
  for (const key of layer.sources.deprecated?.data.map(({ old }) => tagsKey(old)) ?? []) {
    yield {
      subject: `the deprecation of ${upgrades[key]?.old}`,
      differences: differences(
        { replace: oldUpgrades[key]?.outcome },
        { replace: upgrades[key]?.outcome },
      ),
      isSettled: !!sources.deprecated?.data.some(({ old }) => tagsKey(old) === key),
    };
  }
  // Kinds are laid over each other member by member, and the other facts whole.
  const { kinds = {}, ...facts } = layer.sources.facts?.data ?? {};
  for (const [value, kind] of Object.entries(kinds)) {
    const earlier = own(before.facts.kinds ?? {}, value) ?? {};
    const settled = own(sources.facts?.data.kinds ?? {}, value) ?? {};
    for (const [name, said] of Object.entries(kind)) {
      yield {
        subject: `the kind "${value}"`,
        differences: differences({ [name]: Reflect.get(earlier, name) }, { [name]: said }),
        isSettled: name in settled,
      };
    }
  }
  for (const [name, value] of Object.entries(facts)) {
    yield {
      subject: 'the facts',
      differences: differences({ [name]: Reflect.get(before.facts, name) }, { [name]: value }),
      isSettled: name in (sources.facts?.data ?? {}),
    };
  }
  for (const vendor of layer.sources.vendors?.data ?? []) {
    const isSame = ({ name }: { name: string }): boolean => name === vendor.name;
    const onTop = sources.vendors?.data.find(isSame);
    yield {
      subject: `the maker "${vendor.name}"`,
      differences: differences(before.vendors.find(isSame), after.vendors.find(isSame)).filter(
        // The sources of regions are joined, and the later date stands for both.
        ({ property }) =>
          !/^regions\.(source|date)$/.test(property) && !Object.hasOwn(onTop ?? {}, property),
      ),
      isSettled: !!onTop && !!sources.settings?.data.replaces?.includes(vendor.name),
    };
  }
}

/**
 * Where a pack undoes the work of an earlier one that it does not extend, and so cannot know of.
 * The last of `steps` is the top pack, whose author is the one to choose.
 */
export function* disagreements(steps: Step[]): Iterable<Finding> {
  const last = steps.at(-1);
  if (!last || steps.length < 3) return;
  const authors = new Map<string, Layer>();
  for (const step of steps.slice(0, -1)) {
    const { layer } = step;
    for (const { subject, differences, isDropped, isSettled } of changesBy(step, last)) {
      const undone = differences.flatMap(({ property, item }) => {
        const key = `${subject}\0${property}\0${item}`;
        const author = authors.get(key);
        authors.set(key, layer);
        return author && author !== layer && !layer.beneath.has(author) ? { author, property } : [];
      });
      if (isSettled || !layer.entry) continue;
      for (const [other, lost] of groupBy(undone, ({ author }) => author.name)) {
        const properties = new Set(lost.map(({ property }) => property.replace(/\..*/s, '')));
        const about = isDropped ? 'whether to drop it' : [...properties].join(', ');
        const message = `${other} and ${layer.name} disagree about ${subject} (${about}), and ${layer.name} wins as the later. Change their order, or settle it in this pack.`;
        yield { ...layer.entry, message };
      }
    }
  }
}
