/** The credit that anything made from map data must carry. */
export const OSM_ATTRIBUTION =
  '© OpenStreetMap contributors, ODbL 1.0, https://www.openstreetmap.org/copyright';
