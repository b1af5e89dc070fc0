// Runs in the page: reads what the editor shows, presses its buttons, and edits the map.
/* global window, document, DOMParser */
(() => {
  const one = (selector, root = document) => root.querySelector(selector);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const words = (element) => element?.innerText.replace(/\s+/g, ' ').trim() ?? '';
  const locOf = (loc) => loc?.map((degrees) => Number(degrees).toFixed(7)).join();

  /** iD fades a dialog out as soon as another opens, too quickly for anyone to read it. */
  const dialog = () => all('.modal-alert').findLast((modal) => !modal.__transition);

  async function fileAt(link) {
    if (!link) return undefined;
    const xml = await (await fetch(link.href)).text();
    const file = new DOMParser().parseFromString(xml, 'application/xml');
    return all(':is(create, modify, delete) > *', file).map((element) => {
      const get = (name, from = element) => from.getAttribute(name);
      return {
        id: element.tagName[0] + get('id'),
        version: Number(get('version')),
        deleted: element.parentNode.tagName === 'delete',
        tags: Object.fromEntries(all('tag', element).map((tag) => [get('k', tag), get('v', tag)])),
        loc: get('lon') ? locOf([get('lon'), get('lat')]) : undefined,
        children: all('nd, member', element).map(
          (child) => (get('type', child) ?? 'node')[0] + get('ref', child),
        ),
      };
    });
  }

  const objectOf = (entity, deleted = false) => ({
    id: entity.id,
    version: Number(entity.version ?? 0),
    deleted,
    tags: entity.tags,
    loc: locOf(entity.loc),
    children: entity.nodes ?? entity.members?.map(({ id }) => id) ?? [],
  });

  /** What the save screen would list now. */
  async function unsaved() {
    const { context, iD } = window;
    const keys = await iD.fileFetcher.get('discarded');
    const history = context.history();
    const changes = history.changes(iD.actionDiscardTags(history.difference(), keys));
    return [
      ...[...changes.created, ...changes.modified].map((entity) => objectOf(entity)),
      ...changes.deleted.map((entity) => objectOf(entity, true)),
    ];
  }

  function actionFor({ kind, id, tags, loc, locs, from }) {
    const { context, iD } = window;
    const add = (entities) => (graph) =>
      entities.reduce((next, entity) => iD.actionAddEntity(entity)(next), graph);
    if (kind === 'add') return add([new iD.osmNode({ loc, tags })]);
    // Given as it is, iD would animate the move.
    if (kind === 'move') return (graph) => iD.actionMoveNode(id, loc)(graph);
    if (kind === 'delete') return iD.actionDeleteMultiple([id]);
    if (kind === 'retag') return iD.actionChangeTags(id, { ...context.entity(id).tags, ...tags });
    if (kind === 'add vertex') {
      const edge = context.entity(id).nodes.slice(0, 2);
      return iD.actionAddMidpoint({ loc, edge }, new iD.osmNode({ loc }));
    }
    const vertices = locs.map((at) => new iD.osmNode({ loc: at }));
    const nodes = [...(from ? [from] : []), ...vertices.map((vertex) => vertex.id)];
    return add([...vertices, new iD.osmWay({ nodes, tags })]);
  }

  /** What iD goes by when it disables Upload. */
  function blocker() {
    const { context } = window;
    const { error } = context.validator().getIssuesBySeverity({ what: 'edited', where: 'all' });
    const { comment } = context.changeset.tags;
    return JSON.stringify({ errors: error.map(({ id }) => id), comment });
  }

  function isBusy() {
    const { context, iD } = window;
    if (!context?.mode() || iD.services.nsi?.status() === 'loading') return true;
    return Boolean(one('.loading-modal')) && !dialog();
  }

  window.storyHands = {
    unsaved,

    /** Waits until the page rests. Undefined if it never does. */
    async look(patience) {
      if (!(await window.storyClock.rest(isBusy, patience))) return undefined;
      const shown = dialog();
      const conflict = one('.conflict');
      return {
        dialog: shown && {
          text: words(shown),
          buttons: all('button:not(.close)', shown).map(words),
          file: await fileAt(one('a[download]', shown)),
        },
        conflict: conflict && {
          id: conflict.__data__.id,
          text: words(conflict),
          choices: all('label', conflict).map(words),
          isLast: all('.conflict-nav-button', conflict).at(-1).disabled,
        },
        saveScreen: one('.save-button') && {
          listed: await fileAt(one('.commit-section ~ a[download], .commit-section a[download]')),
          comment: one('.form-field-comment textarea').value,
          blocker: one('.save-button.disabled') ? blocker() : undefined,
        },
        offersRestore: Boolean(one('button.restore')),
        success: Number(words(all('.save-success .summary-detail a').at(-1))),
        strip: words(one('.strip.upload-doubt')),
        unsaved: await unsaved(),
      };
    },

    /** Presses the button or label with these words, or else the first. */
    click(selector, text) {
      document.activeElement.blur();
      const root = selector.startsWith('dialog ') ? dialog() : document;
      const found = all(selector.replace('dialog ', ''), root).find(
        (element) => !text || words(element) === text,
      );
      if (!found || found.disabled) throw new Error(`Cannot press ${selector} ${text ?? ''}`);
      found.click();
    },

    comment(text) {
      const box = one('.form-field-comment textarea');
      box.value = text;
      for (const name of ['input', 'change']) box.dispatchEvent(new Event(name));
      box.blur();
    },

    objectsIn({ minX, minY, maxX, maxY }) {
      const { context, iD } = window;
      const found = context.history().intersects(iD.geoExtent([minX, minY], [maxX, maxY]));
      return found.map((entity) => objectOf(entity)).sort((a, b) => a.id.localeCompare(b.id));
    },

    centre: () => window.context.map().center(),
    panTo: ({ lon, lat }) => void window.context.map().center([lon, lat]),
    edit: (edit) => void window.context.perform(actionFor(edit), `Made an edit: ${edit.kind}.`),
  };
})();
