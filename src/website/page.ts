import type { PrintJob } from '../report/job.ts';

/** A page that is computed when the site is built. The manual's pages are Markdown. */
export interface SitePage {
  slug: string;
  title: string;
  /** For the sidebar, if the page is in it: the groups that it lies in, and then its own label. */
  menu?: string[];
  description: string;
  html: string;
  csv?: string;
  pdf?: Pick<PrintJob, 'template' | 'data'>;
  isSearchable?: boolean;
}

export function slugOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/&[#\w]+;/g, '')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}

export interface Heading {
  depth: 2;
  slug: string;
  text: string;
}

/** Gives each heading an id, so that it can be linked to. Headings are our own text, never a user's. */
export function withAnchors(html: string): { html: string; headings: Heading[] } {
  const headings: Heading[] = [];
  const anchored = html.replace(/<h2>([^<]*)<\/h2>/g, (_, text: string) => {
    const copies = headings.filter((heading) => heading.text === text).length;
    const slug = slugOf(text) + (copies > 0 ? `-${copies + 1}` : '');
    headings.push({ depth: 2, slug, text });
    return `<h2 id="${slug}">${text}</h2>`;
  });
  return { html: anchored, headings };
}

export type MenuItem = { label: string; link: string } | { label: string; collapsed: true; items: MenuItem[] };

export function menuOf(pages: readonly SitePage[]): MenuItem[] {
  const top: MenuItem[] = [];
  for (const { menu = [], slug } of pages) {
    let items = top;
    for (const [depth, words] of menu.entries()) {
      // A line must not break inside an edition such as 7-10.
      const label = words.replace(/(?<=\b7)-(?=\d\d\b)/g, '\u2011');
      if (depth === menu.length - 1) items.push({ label, link: `/${slug}/` });
      else {
        if (!items.some((item) => item.label === label && 'items' in item))
          items.push({ label, collapsed: true, items: [] });
        items = (items.find((item) => item.label === label && 'items' in item) as { items: MenuItem[] }).items;
      }
    }
  }
  return top;
}
