export const UPLOAD_MESSAGES = {
  'upload.no-answer': 'The server did not answer.',
  'upload.refused': 'The server answered: {reason}',
  'upload.logged-out': 'Your login is no longer valid.',
  'upload.hidden-change':
    'Another mapper has just changed one of the same objects, and the server does not show that change yet. Try again in a minute.',
  'upload.still-open':
    'The changeset of your last upload could not be closed, perhaps because it belongs to another login. It closes by itself within an hour.',
  'upload.frozen-backup':
    'The browser’s storage has stopped working, so uploading now could send your edits twice. Download them with the link on the save screen, and then reload the page.',
  'upload.unsent': 'Your edits have not been uploaded.',
  'upload.unknown': 'It is not known yet whether your last upload arrived.',
  'upload.kept': 'Your edits are kept in this browser.',
  'upload.not-kept':
    'This tab cannot keep a backup of your edits. Keep it open until they are uploaded.',
  'upload.try-again': 'Try again',
  'upload.later': 'Not now',
  'upload.nothing-left': 'Nothing was left to upload.',
  'upload.log-in': 'Log in again',
  'upload.only-points': 'Until that is known, you can only add devices and other points.',
  'upload.guarded':
    'That has to wait until it is known whether your last upload arrived. You can go on adding devices and other points.',
  'upload.check': 'Check now',
  'upload.checking': 'Asking the server about your last upload…',
  'upload.arrived': 'Your last upload did reach the server, as changeset {id}.',
  'upload.rest': 'The edits that you made since then are not uploaded yet.',
  'upload.not-arrived': 'Your last upload did not reach the server.',
  'upload.annotation': 'Kept an edit made since the last upload.',
  'upload.other-tab': 'Another tab of this editor has edits that are not uploaded yet.',
  'upload.skipped': 'Some deletions in changeset {id} were not made.',
  'upload.skipped.why': 'Those objects were already deleted, or a way or relation still uses them.',
  'upload.copies': 'The browser sent an upload more than once, so changeset {id} holds copies.',
  'upload.copies.how':
    'Removing them is an edit like any other, and you see it on the save screen first.',
  'upload.copies.remove': 'Remove the copies',
  'upload.copies.keep': 'Keep them',
  'upload.copies.annotation': 'Deleted the copies that a repeated upload made.',
  'upload.copies.unlisted': 'The server cannot list the copies yet. Try again in a minute.',
  'upload.copies.left':
    'Some copies were left alone, because they or their originals have been edited since.',
  'upload.aside': 'Some of your edits could not be carried over.',
  'upload.aside.why':
    'You made them after changeset {id} was sent, and they may build on it. They are not uploaded. The file may hold new objects that are on the map already, so compare it with the map before you use it.',
  'upload.aside.discard': 'Discard them',
  'upload.conflict.changed': 'You deleted this feature, but {user} has changed it since.',
  'upload.conflict.transferred':
    'You merged or split this feature, but {user} has changed it since. Keeping yours drops what they changed about the device.',
  'upload.conflict.moved': '{user} has moved it.',
  'upload.conflict.bound': 'Your choice also applies to your edits of: {names}',
} as const;
