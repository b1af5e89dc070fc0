/** Calls the practice API of the server at `url`. */
export function practiceClient(url: string) {
  async function call(method: string, path: string, body?: BodyInit, headers?: HeadersInit) {
    const response = await fetch(new URL(`/api/0.6/${path}`, url), { method, body, headers });
    return { status: response.status, text: await response.text() };
  }
  const json = async (path: string) => JSON.parse((await call('GET', path)).text);
  const open = async () => (await call('PUT', 'changeset/create', '<osm><changeset/></osm>')).text;
  /** Uploads the inside of an osmChange, where `changeset="$"` stands for the changeset. */
  const upload = (id: string, changes: string) =>
    call(
      'POST',
      `changeset/${id}/upload`,
      `<osmChange>${changes.replaceAll('"$"', `"${id}"`)}</osmChange>`,
    );
  return {
    call,
    json,
    open,
    upload,
    elements: async (path: string) => (await json(path)).elements,
    save: async (changes: string) => upload(await open(), changes),
  };
}
