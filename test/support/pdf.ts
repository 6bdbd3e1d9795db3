import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText, getDocumentProxy } from 'unpdf';

export async function readPdf(...path) {
  const document = await getDocumentProxy(new Uint8Array(readFileSync(join(...path))));
  const pages = (await extractText(document)).text.map((page) => page.replace(/\s+/g, ' '));
  return { document, pages, text: pages.join(' ') };
}

/** The right-most point of any text, in points from the left edge. */
export async function rightEdge({ document }) {
  let edge = 0;
  for (let number = 1; number <= document.numPages; number++) {
    const { items } = await (await document.getPage(number)).getTextContent();
    for (const { transform, width, str } of items) if (str.trim()) edge = Math.max(edge, transform[4] + width);
  }
  return edge;
}

/** For each page, the share of its text area that is filled from the top, and how many rows each table has there. */
export async function pageLayouts({ document }) {
  const [top, bottom] = [792 - 0.65 * 72, 0.75 * 72];
  const layouts = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const heights = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ transform }) => transform[5]);
    const nodes = [];
    const visit = (node) => {
      nodes.push(node);
      if (node.role !== 'Table') node.children?.forEach(visit);
    };
    visit(await page.getStructTree());
    const within = (node, role) =>
      (node.children ?? []).flatMap((child) => (child.role === role ? [child] : within(child, role)));
    const tables = nodes.filter(({ role }) => role === 'Table');
    // A whole table has a caption or follows a heading, so one that opens a page with neither is carried over.
    const first = nodes.find(({ role, type }) => role === 'Table' || type === 'content');
    layouts.push({
      filled: (top - Math.min(...heights.filter((y) => y > bottom))) / (top - bottom),
      tables: tables.map((table) => within(table, 'TR').filter((row) => within(row, 'TD').length > 0).length),
      isCarriedOver: first?.role === 'Table' && within(first, 'Caption').length === 0,
    });
  }
  return layouts;
}
