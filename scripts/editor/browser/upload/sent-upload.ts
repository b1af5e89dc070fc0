import type { SavedHistory } from '../id/types/index.js';
import type { Changes } from './objects.js';

/** An upload whose outcome is not settled. Browsers store it, inside the backup of its edits. */
export interface SentUpload {
  version: 2;
  changeset: string;
  /** These three are absent in one that was migrated from format 1. */
  comment?: string;
  isCommentSuggested?: boolean;
  time?: number;
  /** The mapper's edits, as the save screen listed them. */
  listed: Changes;
  /** What was sent: the same, merged with other mappers' work. */
  sent: Changes;
  /** The place in iD's history at which undo stops. */
  step: number;
  /**
   * The server said no, but not because of what it held, so the request may have been the
   * browser's repeat of one that is still on its way. That is too unlikely to hold the mapper up.
   */
  refused?: true;
}

export interface BackupContent extends SavedHistory {
  /** It is in here so that it is restored and discarded with the edits that it is about. */
  unconfirmedUpload?: SentUpload;
}

export const isInDoubt = (upload: SentUpload | undefined): upload is SentUpload =>
  upload !== undefined && !upload.refused;
