const SLOTS = 2048;
const LONGEST = 80;

/**
 * A column of words repeats a few spellings, so each is worked out once. A Map would hash every new string outside
 * JavaScript, which costs more than all the rest of reading the cell.
 */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const texts: (string | undefined)[] = new Array(SLOTS).fill(undefined);
  const values: T[] = new Array(SLOTS).fill(undefined);
  return (text) => {
    if (text.length > LONGEST) return read(text);
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    const home = hash >>> 21;
    // A second place keeps two common spellings from turning each other out.
    const slot = texts[home] === undefined || texts[home] === text ? home : (home + 1) % SLOTS;
    if (slot === home && texts[slot] !== undefined) return values[slot] as T;
    if (texts[slot] !== text) {
      // The copy lets go of the chunk that the text was cut from.
      const copy = text.split('').join('');
      values[slot] = read(copy);
      texts[slot] = copy;
    }
    return values[slot] as T;
  };
}
