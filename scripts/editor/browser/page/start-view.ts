import type { Install } from './editor.js';

/** Opens the map where the devices are, unless the address names a place or an object. */
export const installStartView: Install = ({ iD, context, settings, started }) => {
  const hash = iD.utilStringQs(location.hash);
  if (settings.start && !hash.map && !hash.id) {
    const { zoom, lat, lon } = settings.start;
    iD.prefs('map-location', `${zoom}/${lat}/${lon}`);
  }
  // As on iD's own page.
  if (hash.disable_features === undefined) {
    void started.then(() => context.features().disable('boundaries'));
  }
};
