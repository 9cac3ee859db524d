// The orchard's HTTP API, as a Vite plug-in. It is slow on purpose, and forgets all changes when it stops.
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import records from './records.json' with { type: 'json' };

const ORDERS = {
  name: (a, b) => a.name.localeCompare(b.name),
  age: (a, b) => a.planted.localeCompare(b.planted),
};

export function orchardApi() {
  const { trees, harvests } = structuredClone(records);

  /** Gives the status and the body. */
  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, 'http://orchard');
    const [, id, part] = /^\/trees\/([^/]+)(\/harvests)?$/.exec(pathname) ?? [];
    await delay(part ? 1000 : 300);

    if (pathname === '/trees') {
      const text = (searchParams.get('q') ?? '').toLowerCase();
      const found = trees.filter(({ name, form, care }) => `${name} ${form} ${care}`.toLowerCase().includes(text));
      return [200, found.sort(searchParams.get('sort') === 'age' ? ORDERS.age : ORDERS.name)];
    }

    const tree = trees.find((each) => each.id === id);
    if (!tree) return [404, { message: 'There is no such tree.' }];
    if (part) return [200, harvests[id]];

    if (request.method === 'PATCH') {
      const changes = await json(request);
      const [name, care] = [changes.name.trim(), changes.care.trim()];
      if (!name) return [422, { message: 'A tree needs a name.' }];
      Object.assign(tree, { name, care });
    }
    return [200, tree];
  }

  function mount({ middlewares }) {
    middlewares.use('/api', async (request, response) => {
      const [status, body] = await answer(request).catch(() => [400, { message: 'The request could not be read.' }]);
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    });
  }

  return { name: 'orchard-api', configureServer: mount, configurePreviewServer: mount };
}
