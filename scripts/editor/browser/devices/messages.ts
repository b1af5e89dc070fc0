import type { Translate } from '../page/editor.js';

export const DEVICE_MESSAGES = {
  'device.tool': 'Device',
  'device.tool.tip': 'Add a camera, plate reader or other device, on a node of its own.',
  'device.tool.hint':
    'Click or tap where the device stands. Or bring that place under the cross with the arrow keys, and press Enter.',
  'device.tool.hint-touch': 'Tap where the device stands, or tap Add at my position.',
  'device.added': 'Added a device.',
  'device.another': 'Another like this',
  'device.another.tip': 'Add a device of the same kind, maker, operator and mount',
  'device.still-there': 'Still there',
  'device.still-there.tip': 'Record that you saw this device today',
  'device.still-there.done': 'Recorded that a device is still there.',
  'device.still-there.notice': 'Recorded as seen on {date}.',
  'device.gone': 'Gone',
  'device.gone.tip': 'Remove this device from the map. Whatever shares its node stays',
  'device.disused': 'Switched off',
  'device.disused.tip': 'It is there, but switched off or covered',
  'device.disused.done': 'Marked a device as switched off.',
  'device.in-use': 'Back in use',
  'device.in-use.tip': 'It is working again',
  'device.in-use.done': 'Put a device back in use.',
  'guide.title': 'Mapping a Device',
  'guide.place': 'Press Device (key {toolKey}), then click where the device stands.',
  'guide.place-touch': 'Tap Add at my position. Or tap Device, and then where the device stands.',
  'guide.choose': 'Choose its kind. Choose a maker only if you recognise it.',
  'guide.aim': 'Turn the compass the way the lens faces. Leave empty what you do not know.',
  'guide.save': 'Press Another like this for the next one, and Save when you are done.',
  'guide.time.title': 'A Device That Is Already Mapped',
  'guide.time':
    'Select it, and press Still there, Gone or Switched off. Where devices lie on one spot, click again for the next. The search box finds devices by kind, maker or operator.',
  'guide.hosts.title': 'Lamps, Poles and Signals',
  'guide.hosts':
    'A new device gets a node of its own, also on a lamp or a pole. A white dot marks a device that shares its node with one. The form then names that host and edits only the device, Delete leaves the host, and Split gives each a node.',
  'guide.keyboard.title': 'By Keyboard',
  'guide.keyboard':
    'Press {toolKey}, move the map with the arrow keys (finely with Shift), and press Enter. Choose the kind, type the direction and press Escape. Then {anotherKey} adds another like it.',
} as const;

export type DeviceTexts = Translate<keyof typeof DEVICE_MESSAGES>;
