// Plain JavaScript that any Node can parse, since it runs before all else.

/** Stops with one line unless this Node is within `range`, the `engines` of package.json: `^a.b.c || >=d.e.f`. */
export function checkNode(range) {
  const numbers = (text) => text.match(/\d+/g).map(Number);
  const own = numbers(process.versions.node);
  const fits = range.split('||').some((part) => {
    const floor = numbers(part);
    const lead = floor.map((number, at) => own[at] - number).find((gap) => gap !== 0) || 0;
    return lead >= 0 && (part.includes('>=') || own[0] === floor[0]);
  });
  if (fits) return;
  const words = range
    .replace(/\^((\d+)\S+)/g, '$1 or a later $2')
    .replace(/>=(\S+)/g, '$1 or later')
    .replace(/ \|\|/g, ', or');
  console.error(`roofwind: this is Node ${process.versions.node}, and roofwind needs ${words}. Install one of those.`);
  process.exit(2);
}
