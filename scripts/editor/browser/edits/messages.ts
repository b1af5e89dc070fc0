import type { Translate } from '../page/editor.js';

/** `{host}` and `{device}` are iD's names, such as "Street Lamp", so no text inflects them. */
export const HOST_MESSAGES = {
  'host.shared': 'This device shares its node with: {host}',
  'host.shared.device-form': 'The fields below change only the device.',
  'host.shared.host-form':
    'The compass and the buttons are the device’s. The fields are the host’s.',
  'host.edit-host': 'Edit the host',
  'host.edit-device': 'Edit the device',
  'host.split': 'Split them',
  'host.split.tip': 'Give the device a node of its own, beside the host',
  'host.split.done': 'Split a device from its host.',
  'host.doubtful': '{tag} may be the host’s.',
  'host.give': 'It is the device’s',
  'host.give.done': 'Gave a tag of a shared node to its device.',
  'host.beside':
    '{host} stays as it is. The device has a node of its own beside it: drag it to where it stands.',
  'host.beside.other': '{host} stays as it is. {thing} has a node of its own beside it.',
  'host.replace': 'Replace “{host}” with this device',
  'host.replace.done': 'Replaced a feature with a device.',
  'host.replaced': '{host} was replaced. Its tags are gone: {tags}',
  'host.dropped': 'This change dropped: {tags}',
  'host.remove.tip': 'Remove the device. Whatever shares its node stays.',
  'host.remove.done': 'Removed a device.',
  'host.stays': 'The device was removed. {host} stays.',
  'host.stays.doubtful': 'These tags stay on the host: {tags}',
  'host.moved':
    '{host} shares this node, and moved too. To move only the device, undo and split them.',
  'host.merge.refused':
    'A device keeps a node of its own. It can only be merged with another device.',
  'host.merge': 'Merge them into the older device',
  'host.merge.dropping': 'Merge them into the older device, dropping {tags}',
  'host.merge.done': 'Merged two devices.',
  'host.node': 'The node',
  'host.save.title': 'Hosts Removed or Changed',
  'host.save.removed': 'Removed: {host}',
  'host.save.changed': 'Changed: {host}',
  'host.save.moved': 'Moved: {host}',
} as const;

export type HostTexts = Translate<keyof typeof HOST_MESSAGES>;
