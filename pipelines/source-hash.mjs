import { createHash } from 'node:crypto';

/** A hash of source files, given as pairs of path and text. It is the same on every platform, whatever its separators. */
export function sourceHash(files) {
  const hash = createHash('sha256');
  const plain = files.map(([path, text]) => `${path.replaceAll('\\', '/')}\0${text.replaceAll('\r\n', '\n')}\0`);
  for (const file of plain.sort()) hash.update(file);
  return hash.digest('hex');
}
