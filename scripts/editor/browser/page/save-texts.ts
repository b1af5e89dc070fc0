import { EDITOR_MESSAGES } from '../../messages.js';
import { wrap } from '../id/wrap.js';
import { serverAddress } from './banner.js';
import type { Install } from './editor.js';
import './save-texts.css';

/** iD says that every save goes to OpenStreetMap. For any other server, its texts name that one. */
export const installSaveTexts: Install = (editor) => {
  const { server } = editor.settings;
  if (server.kind === 'live') return;
  const t = editor.translator(EDITOR_MESSAGES);
  const explanation = `banner.${server.kind}.text` as const;
  const saved = server.kind === 'practice' ? 'practice.saved' : explanation;
  const ours = new Map<string, keyof typeof EDITOR_MESSAGES>([
    ['save.help', explanation],
    ['save.uploading', 'save.uploading'],
    ['commit.title', 'save.title'],
    ['commit.upload_explanation', explanation],
    ['commit.upload_explanation_with_user', explanation],
    ['success.just_edited', 'save.done'],
    ['success.thank_you', saved],
    ['success.thank_you_location', saved],
    ['success.view_on_osm', 'save.view'],
  ]);

  const { localizer } = editor.iD;
  wrap(editor, 'localizer.tInfo', (stock) => (id, ...rest) => {
    const message = ours.get(id);
    if (!message) return stock(id, ...rest);
    const text = t(message, { server: serverAddress(server) });
    return { texts: [text], locale: localizer.localeCode() };
  });
};
