// `roofwind site` copies this folder to a temporary one, writes src/generated.json there, and runs Astro in it.
import { readFileSync } from 'node:fs';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';

const { base, coreDir, sidebar } = JSON.parse(readFileSync(new URL('./src/generated.json', import.meta.url)));

/** A Markdown table scrolls sideways on a phone, so it must be reachable by keyboard. */
function focusableTables() {
  const visit = (node) => {
    if (node.tagName === 'table') node.properties.tabIndex = 0;
    node.children?.forEach(visit);
  };
  return visit;
}

const folder = (label, directory, collapsed = true) => ({ label, collapsed, autogenerate: { directory } });

export default defineConfig({
  base: base || '/',
  trailingSlash: 'always',
  cacheDir: './cache/astro',
  vite: { cacheDir: './cache/vite', resolve: { alias: { '@roofwind': coreDir } } },
  image: { service: passthroughImageService() },
  markdown: { rehypePlugins: [focusableTables] },
  integrations: [
    starlight({
      title: 'roofwind',
      customCss: ['katex/dist/katex.min.css', './src/styles/calculation.css', './src/styles/site.css'],
      expressiveCode: { defaultProps: { wrap: true } },
      pagination: false,
      sidebar: [
        { label: 'Calculator', link: '/calculator/' },
        { label: 'Sample portfolio', link: '/explorer/' },
        folder('Guides', 'guides', false),
        ...sidebar,
        folder('Method', 'method'),
        folder('How far to trust it', 'checks'),
        folder('Reference', 'reference'),
      ],
    }),
  ],
});
