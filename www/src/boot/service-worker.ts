/**
 * Keeps the site for offline use. The page comes from the network when it can, so a new release shows at the next
 * visit. Every other file has its contents' hash in its name, so files of two releases never mix.
 */

/** Filled in by the bundler. `start` is the script that this release's page names. */
declare const RELEASE: { id: string; start: string; files: string[] };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(name: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** On a network this slow, the copy that is kept serves better. */
const PATIENCE_MILLISECONDS = 3000;

const { scope } = self.registration;
const PAGE = `${scope}index.html`;
// Several copies of the site may share an origin, and so its caches.
const PREFIX = `lince ${scope} `;
const CACHE = PREFIX + RELEASE.id;

/** Fails, to be tried again on a later visit, unless the whole of one release arrives. */
async function install(): Promise<void> {
  const response = await fetch(PAGE, { cache: "reload" });
  const page = await response.text();
  if (!page.includes(RELEASE.start)) throw new Error("the page is of another release");
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll(RELEASE.files);
    await cache.put(PAGE, new Response(page, { headers: response.headers }));
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** The release before stays too, for tabs that are still running it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function freshPage(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  if (response && response.status < 500) return response;
  return (await caches.match(PAGE, { cacheName: CACHE })) ?? fresh;
}

async function keptFile(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.split(/[?#]/)[0];
  if (request.mode === "navigate" && (address === scope || address === PAGE)) event.respondWith(freshPage(request));
  else if (address?.startsWith(`${scope}assets/`)) event.respondWith(keptFile(request));
});

export {};
