import { path } from 'zx';
import { columns, say } from '../src/cli/terminal.ts';
import { counted, grouped } from '../src/explain/format.ts';
import { withOutput } from '../src/output/folder.ts';
import { verifyPublished } from '../src/verification/verify.ts';

const HEADINGS = { unexplained: 'Unexplained', errata: 'Errata', within_tolerance: 'Within tolerance' };

export default async function verify(_: [], { out }: { out: string }): Promise<number> {
  const verification = verifyPublished();
  await withOutput(out, 'verify', async (output) => {
    output.stage('verification.json', `${JSON.stringify(verification, null, 2)}\n`);
    output.renew();
  });
  for (const [kind, heading] of Object.entries(HEADINGS).reverse()) {
    const rows = verification.differences
      .filter((one) => one.kind === kind)
      .map(({ set, cell, published, computed, note }) => [
        set,
        cell,
        `published ${published}, computed ${computed}${note ? `. ${note}` : ''}`,
      ]);
    if (rows.length > 0) say(`${heading}:`, ...columns(rows), '');
  }
  const counts = verification.sets.map(({ name, ...count }) => [name, ...Object.values(count).map(grouped)]);
  say(...columns([['Set', 'cells', 'exact', 'within tolerance', 'errata', 'unexplained'], ...counts], ''));
  const unexplained = verification.sets.reduce((sum, set) => sum + set.unexplained, 0);
  say('', `${counted(unexplained, 'unexplained difference')}. Wrote ${path.join(out, 'verification.json')}`);
  return unexplained === 0 ? 0 : 1;
}
