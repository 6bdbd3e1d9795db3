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
