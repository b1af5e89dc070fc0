import { hasDevices } from '../../pack/device-presets.js';
import type { PagePack, PageSettings } from '../page-data.js';
import { installBanner } from './page/banner.js';
import { installChecks } from './checks/index.js';
import { installConnection } from './page/connection.js';
import { installDevices } from './devices/index.js';
import { installDirection } from './direction/index.js';
import { Editor, type Install } from './page/editor.js';
import { fetchJson } from './page/fetch-json.js';
import { installHostBrands } from './brands/index.js';
import { installHosts } from './hosts/index.js';
import { installImagery } from './page/imagery.js';
import { installLinkedObject } from './page/linked-object.js';
import { installLiveReload } from './page/live-reload.js';
import { installOffline } from './page/offline.js';
import './page/page.css';
import { installOverview } from './overview/index.js';
import { installPhone, installPosition } from './phone/index.js';
import { installSaveTexts } from './page/save-texts.js';
import { installSources } from './page/sources.js';
import { installStartView } from './page/start-view.js';
import { installSuggestions } from './suggestions/index.js';
import { installSafeUpload } from './upload/index.js';

/** A feature that a pack with no device presets goes without. */
const withDevices =
  (install: Install): Install =>
  (editor) => {
    if (hasDevices(editor.pack)) install(editor);
  };

const FEATURES: Install[] = [
  installSources,
  installImagery,
  installConnection,
  installOffline,
  installStartView,
  installLinkedObject,
  installBanner,
  installSaveTexts,
  installHostBrands,
  withDevices(installHosts),
  installLiveReload,
  installDirection,
  installChecks,
  installSuggestions,
  withDevices(installDevices),
  installSafeUpload,
  installPhone,
  withDevices(installPosition),
  withDevices(installOverview),
];

/** iD reads the address of the outermost page as it loads, which only the same origin may do. */
function isInForeignFrame(): boolean {
  try {
    return !window.top?.location.href;
  } catch {
    return true;
  }
}

async function boot(container: HTMLElement): Promise<void> {
  if (isInForeignFrame()) {
    throw new Error(
      `In a frame, it must have the same origin as the page around it. Open ${location.href} in a tab of its own.`,
    );
  }
  if (!window.iD?.utilDetect().support) throw new Error('iD does not support this browser.');
  const settings: PageSettings = JSON.parse(document.getElementById('settings')!.textContent);
  const editor = new Editor(settings, await fetchJson<PagePack>('pack.json'));
  window.context = editor.context;
  for (const install of FEATURES) install(editor);
  await editor.start(container);
}

const container = document.getElementById('id-container')!;
boot(container).catch((error: Error) => {
  container.className = 'failed';
  container.textContent = `The editor could not start. ${error.message}`;
  reportError(error);
});
