const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (sign) =>
  sign.charCodeAt(0),
);

/** Finds where the items of one top-level list lie in a JSON file that is too long to parse at once. It validates nothing. */
export class ListScanner {
  /** The offsets of the list's opening bracket, of each comma between its items, and of its closing bracket. */
  readonly cuts: number[] = [];
  isClosed = false;
  private readonly name: string;
  private offset = 0;
  private depth = 0;
  private inText = false;
  private escaped = false;
  /** The start of the last text at the top level, which before a list is its name. */
  private lastText = "";

  constructor(name: string) {
    this.name = name;
  }

  push(bytes: Uint8Array): void {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (!this.inText) this.takeSign(byte, this.offset + index);
      else if (this.escaped) this.escaped = false;
      else if (byte === BACKSLASH) this.escaped = true;
      else if (byte === QUOTE) this.inText = false;
      else if (this.depth === 1 && this.lastText.length <= this.name.length) this.lastText += String.fromCharCode(byte);
    }
    this.offset += bytes.length;
  }

  private takeSign(byte: number, at: number): void {
    const inList = this.depth === 2 && this.cuts.length > 0 && !this.isClosed;
    if (byte === QUOTE) {
      this.inText = true;
      if (this.depth === 1) this.lastText = "";
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte === OPEN_LIST && this.depth === 1 && this.lastText === this.name && !this.isClosed) this.cuts.push(at);
      this.depth++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      if (inList) this.cuts.push(at);
      this.isClosed ||= inList;
      this.depth--;
    } else if (byte === COMMA && inList) this.cuts.push(at);
  }
}
