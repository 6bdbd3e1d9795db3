import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { fs, path } from 'zx';
import { say } from '../src/cli/terminal.ts';
import { wholeNumber } from '../src/cli/values.ts';
import { messageOf, UserError } from '../src/errors.ts';

export default async function preview(
  [dir = path.join('out', 'site')]: [string?],
  options: { port: string },
): Promise<number> {
  const port = wholeNumber('--port', options.port, 0, 65_535);
  const home = path.join(dir, 'index.html');
  if (!fs.existsSync(home)) await (await import('./site.ts')).default([], { out: dir });
  const base = /href="([^"]*)\/favicon\.svg"/.exec(fs.readFileSync(home, 'utf8'))?.[1] ?? '';
  const serve = sirv(dir, { dev: true });
  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    if (!url.startsWith(`${base}/`))
      response.writeHead(url === '/' || url === base ? 302 : 404, { location: `${base}/` }).end();
    else serve(Object.assign(request, { url: url.slice(base.length) }), response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    throw new UserError(`Cannot serve on port ${port} (${messageOf(error)}). Give another --port.`);
  });
  say(`Serving ${dir} at http://127.0.0.1:${(server.address() as AddressInfo).port}${base}/ until Ctrl-C.`);
  return 0;
}
