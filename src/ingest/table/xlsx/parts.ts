import { posix } from 'node:path';
import type { Archive } from './archive.ts';

export interface Relationship {
  id: string;
  /** The last word of its type, which is the same in transitional and strict files. */
  kind: string;
  part: string;
}

/** What a part points to; with no part, what the package does. */
export async function relationshipsOf(archive: Archive, part = ''): Promise<Relationship[]> {
  const folder = posix.dirname(part);
  const found: Relationship[] = [];
  await archive.read(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(name, { Id = '', Type = '', Target = '', TargetMode }) {
      if (name !== 'Relationship' || TargetMode === 'External') return;
      const written = posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1);
      const target = archive.sizeOf(written) === undefined ? written.replaceAll('%20', ' ') : written;
      found.push({ id: Id, kind: Type.slice(Type.lastIndexOf('/') + 1), part: target });
    },
  });
  return found;
}
