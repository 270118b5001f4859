// File names for IDs, which Windows, macOS and Linux all accept and all tell apart.
import { compareText, groupBy } from '../collections.ts';

/** `~` is among these so that no ID can be mistaken for a name that was altered. */
const UNSAFE = /[<>:"/\\|?*~\p{C}]|^[. ]|[. ]$/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
/** At four bytes each, this leaves room for a suffix within the usual 255 bytes. */
const MOST_CHARACTERS = 56;

function safeForm(id: string): string {
  const name = [...id.replace(UNSAFE, '_')].slice(0, MOST_CHARACTERS).join('');
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name;
}

/** Equal for names that a file system may take for one: it can ignore case, and how accents are encoded. */
function folded(name: string): string {
  return name.normalize('NFKD').toLowerCase().toUpperCase();
}

/** 32-bit FNV-1a. */
function fingerprint(id: string): string {
  let hash = 0x811c9dc5;
  for (const character of id) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * Each ID's file name, without an extension. A plain ID is its own name. Any other gets a suffix made from
 * the ID itself and not from its place in the list, so a name does not pass to another student later.
 */
export function fileNames(ids: readonly string[]): Map<string, string> {
  const lookalikes = groupBy(ids, folded);
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const id of ids.toSorted(compareText)) {
    const safe = safeForm(id);
    const wanted =
      safe === id && lookalikes.get(folded(id))!.length === 1 ? id : `${safe}~${fingerprint(id)}`;
    let name = wanted;
    for (let copy = 2; taken.has(folded(name)); copy++) name = `${wanted}~${copy}`;
    taken.add(folded(name));
    names.set(id, name);
  }
  return names;
}
