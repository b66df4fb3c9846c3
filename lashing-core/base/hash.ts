/** FNV-1a, folded to `bits`. */
export function hashOf(text: string, bits: number = 32): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> (32 - bits);
}
