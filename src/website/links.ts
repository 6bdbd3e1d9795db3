import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseHTML } from 'linkedom';

const ORIGIN = 'https://site.invalid';

/** Every file under a folder, with forward slashes. */
export function filesUnder(dir: string): string[] {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries
    .map((entry) =>
      join(entry.parentPath ?? entry.path, entry.name)
        .slice(join(dir).length + 1)
        .replaceAll(sep, '/'),
    )
    .sort();
}

/**
 * Each link of a built site that leads to no file or no anchor, and each resource that would load from another host.
 * `promised` are files that will be added to it.
 */
export function brokenLinks(dir: string, base: string, promised: readonly string[] = []): string[] {
  const built = filesUnder(dir);
  const files = new Set([...built, ...promised]);
  const pages = new Map(
    built
      .filter((file) => file.endsWith('.html'))
      .map((file) => {
        const { document } = parseHTML(readFileSync(join(dir, file), 'utf8'));
        const ids = new Set([...document.querySelectorAll('[id]')].map(({ id }) => id));
        const links = [...document.querySelectorAll('[href], [src]')].map((node) => ({
          to: node.getAttribute('href') ?? node.getAttribute('src') ?? '',
          isResource: node.localName !== 'a',
        }));
        return [file, { ids, links }];
      }),
  );
  return [...pages].flatMap(([page, { links }]) =>
    links.flatMap(({ to, isResource }) => {
      const url = new URL(to, `${ORIGIN}${base}/${page}`);
      if (url.origin !== ORIGIN)
        return isResource && url.protocol !== 'data:' ? [`${page} loads ${to} from another host`] : [];
      const file = decodeURIComponent(url.pathname)
        .slice(base.length + 1)
        .replace(/(^|\/)$/, '$1index.html');
      const exists = url.pathname.startsWith(`${base}/`) && files.has(file);
      return exists && (url.hash === '' || pages.get(file)?.ids.has(decodeURIComponent(url.hash.slice(1))))
        ? []
        : [`${page} links to ${to}`];
    }),
  );
}
