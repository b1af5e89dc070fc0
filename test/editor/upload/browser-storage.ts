import { expect } from 'vitest';
import type { EditorPage } from '../../helpers/editor.js';

/** All that the page's origin has in IndexedDB, as JSON. */
export const storedText = ({ page }: EditorPage): Promise<string> =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    if ((await indexedDB.databases()).length === 0) return '[]';
    const database = await result(indexedDB.open('keyval-store'));
    const values = await result(database.transaction('keyval').objectStore('keyval').getAll());
    database.close();
    return JSON.stringify(values);
  });

export const backedUp = (editor: EditorPage, text: string) =>
  expect.poll(() => storedText(editor), { timeout: 30_000 }).toContain(text);
