// Runs before the editor. Shortens its waits, and tells when it has nothing left to do.
/* global window, document, CSSStyleSheet, IDBDatabase, IDBFactory, LockManager, XMLHttpRequest */
(() => {
  if (!window.isSecureContext) return;
  const SPEED_UP = 50;
  /** Longer timers give up on something, and nothing waits for them. */
  const LONGEST_WAIT = 10_000;
  const { setTimeout, clearTimeout } = window;
  /** What the page is waiting for, with its name. */
  const pending = new Map();
  const tileRetries = [];
  /** Counts the work begun, apart from a long timer that does nothing but set itself again. */
  let started = 0;
  let [lastName, repeats] = ['', 0];

  function begin(name, work = {}) {
    repeats = name === lastName ? repeats + 1 : 0;
    lastName = name;
    const isPolling = repeats > 10 && /timer of \d{3}/.test(name);
    if (!isPolling) started++;
    pending.set(work, name);
    return () => pending.delete(work);
  }

  window.setTimeout = (run, time = 0, ...rest) => {
    // iD asks for a failed tile again every 8 s, for ever.
    if (time === 8000 && String(run).includes('loadTile')) return -tileRetries.push(run);
    if (time > LONGEST_WAIT) return setTimeout(run, time, ...rest);
    const id = setTimeout(() => {
      pending.delete(id);
      run(...rest);
    }, time / SPEED_UP);
    begin(`a timer of ${time} ms`, id);
    return id;
  };
  window.clearTimeout = window.clearInterval = (id) => {
    pending.delete(Number(id));
    clearTimeout(id);
  };
  window.requestIdleCallback = (run) =>
    window.setTimeout(() => run({ didTimeout: false, timeRemaining: () => 50 }));
  window.cancelIdleCallback = window.clearTimeout;

  function watch(owner, name, untilDone) {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      untilDone.call(this, result, begin(name));
      return result;
    };
  }
  const promise = (result, end) => result.then(end, end);
  const events =
    (...names) =>
    (target, end) =>
      names.forEach((name) => target.addEventListener(name, end));

  watch(window, 'fetch', promise);
  for (const name of ['text', 'json', 'blob', 'arrayBuffer']) {
    watch(Response.prototype, name, promise);
  }
  watch(XMLHttpRequest.prototype, 'send', function (_, end) {
    this.addEventListener('loadend', end);
  });
  watch(IDBFactory.prototype, 'open', events('success', 'error'));
  watch(IDBDatabase.prototype, 'transaction', events('complete', 'abort'));
  watch(LockManager.prototype, 'query', promise);
  watch(SubtleCrypto.prototype, 'digest', promise);

  // A login lasts from the opening of its window until the token has come.
  watch(window, 'open', (_, end) => {
    const observer = new PerformanceObserver((list) => {
      if (!list.getEntries().some(({ name }) => name.includes('/oauth2/token'))) return;
      observer.disconnect();
      end();
    });
    observer.observe({ type: 'resource' });
  });

  // A lock is work until it is granted, unless the page is queueing behind another tab.
  const { request } = LockManager.prototype;
  LockManager.prototype.request = function (name, ...rest) {
    const granted = rest.pop();
    const end = begin(`the lock ${name}`);
    if (!rest[0]?.ifAvailable) {
      void this.query().then((all) => all.pending.some((lock) => lock.name === name) && end());
    }
    const result = request.call(this, name, ...rest, (lock) => (end(), granted(lock)));
    promise(result, end);
    return result;
  };

  // Nobody watches, and painting in software is slow.
  const unpainted = new CSSStyleSheet();
  unpainted.replaceSync('body { opacity: 0 } * { animation: none !important }');
  document.adoptedStyleSheets.push(unpainted);

  const pause = () => new Promise((resolve) => setTimeout(resolve, 4));
  window.storyClock = {
    awaited: () => [...pending.values()],
    retryTiles: () => tileRetries.splice(0).forEach((run) => run()),
    /** Resolves with false if the page is still at work after `patience` milliseconds. */
    async rest(isBusy, patience) {
      const deadline = performance.now() + patience;
      let [before, awaited] = [];
      while (performance.now() < deadline) {
        if (before !== started) [before, awaited] = [started, [...pending.keys()]];
        const wasDone = !awaited.some((work) => pending.has(work));
        await pause();
        if (wasDone && before === started && !isBusy()) return true;
      }
      return false;
    },
  };
})();
