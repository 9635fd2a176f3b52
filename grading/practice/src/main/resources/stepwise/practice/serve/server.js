// Talking to `kata serve`.

/** The server is gone, or is a later run that does not know this page's token. */
export class Unreachable extends Error {
  constructor() {
    super('`kata serve` has stopped.');
  }
}

export async function ask(action, given = {}, signal = undefined) {
  let reply;
  let body;
  try {
    reply = await fetch(new URL(`../api/${action}`, import.meta.url), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(given),
      credentials: 'omit',
      signal,
    });
    body = await reply.text();
  } catch {
    throw new Unreachable();
  }
  if (reply.status === 403) throw new Unreachable();
  if (!reply.ok) throw new Error(body);
  return JSON.parse(body);
}

let last = Promise.resolve();

/** Runs after all that was queued before. So no draft overtakes its save, and no view is older than a change. */
export function inTurn(work) {
  const done = last.then(work);
  last = done.catch(() => {});
  return done;
}

/** Calls `changed` with each piece of news, and `connected` with whether the server answers. */
export async function follow(changed, connected) {
  let after = 0;
  for (;;) {
    // A browser has only six connections to a server, so a tab that nobody sees holds none.
    while (document.hidden) {
      await new Promise(shown => document.addEventListener('visibilitychange', shown, { once: true }));
    }
    const wait = new AbortController();
    document.addEventListener('visibilitychange', () => wait.abort(), { signal: wait.signal });
    try {
      const news = await ask('news', { after }, wait.signal);
      connected(true);
      after = news.revision;
      await changed(news);
    } catch {
      after = 0;
      if (!wait.signal.aborted) {
        connected(false);
        await new Promise(later => setTimeout(later, 2000));
      }
    }
    wait.abort();
  }
}
