/** The English of the editor's own texts. A pack translates them by id, under `messages`. */
export const EDITOR_MESSAGES = {
  'banner.practice.title': 'Practice mode',
  'banner.practice.text':
    'Nothing is sent to OpenStreetMap. Edits are saved to {server} and last until that server stops.',
  'banner.dev.title': 'Test server',
  'banner.dev.text': 'Edits are saved to {server}, not to the real map.',
  'banner.live.title': 'Live map',
  'banner.live.text': 'Edits are saved to {server}, where everyone sees them.',
  'banner.custom.title': 'Custom server',
  'banner.custom.text': 'Edits are saved to {server}.',
  'banner.stopped': 'The editor’s server has stopped. Start it again to go on.',
  'practice.saved': 'Saved to the practice server. Your edits last until it stops.',
  'save.title': 'Upload your edits',
  'save.uploading': 'Uploading edits to {server}…',
  'save.done': 'Edits saved',
  'save.view': 'View the changeset',
  'reload.errors': 'The pack has errors. The editor keeps the last good version.',
  'reload.failed': 'The changed pack could not be loaded: {cause}',
} as const;
