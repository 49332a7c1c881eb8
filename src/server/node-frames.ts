/** No JSON text holds this: outside a string it is no token, and inside one a line cannot end. */
const LENGTH_HEADER = /content-length:[ \t]*([^\r\n"]{0,40})\r\n/i;
const LONGEST_HEADER = 128;
const HEADERS_END = '\r\n\r\n';

/**
 * Cuts a stream into the bodies of its messages. The library's reader trusts each Content-Length, so after a wrong
 * one it never finds a message again. This one starts afresh at every header.
 */
export class FrameSplitter {
  private bytes = Buffer.alloc(0);
  private size = 0;
  /** Before this, no header starts but the one that the bytes begin with. */
  private searched = 0;

  /** The bodies that this chunk completes. One whose length was wrong comes out cut, or empty. */
  *push(chunk: Buffer): Generator<string> {
    this.append(chunk);
    for (let body = this.nextBody(); body !== undefined; body = this.nextBody()) yield body;
  }

  private nextBody(): string | undefined {
    const header = this.headerIn(0, LONGEST_HEADER) ?? this.headerIn(0, this.size);
    this.discard(header?.start ?? Math.max(0, this.size - LONGEST_HEADER));
    const headersEnd = this.bytes.subarray(0, this.size).indexOf(HEADERS_END);
    if (!header || headersEnd < 0) return undefined;

    const start = headersEnd + HEADERS_END.length;
    const statedEnd = start + header.length;
    const next = this.headerIn(Math.max(start, this.searched), statedEnd + LONGEST_HEADER);
    const end = Math.min(statedEnd, next?.start ?? Infinity);
    if (end > this.size) {
      this.searched = this.size - LONGEST_HEADER;
      return undefined;
    }
    const body = this.bytes.toString('utf8', start, end);
    this.discard(end);
    return body;
  }

  private headerIn(start: number, end: number): { start: number; length: number } | undefined {
    const found = LENGTH_HEADER.exec(this.bytes.toString('latin1', start, Math.min(end, this.size)));
    if (!found) return undefined;
    return { start: start + found.index, length: /^\d+\s*$/.test(found[1]) ? Number(found[1]) : 0 };
  }

  /** Doubling the room keeps a large document from being copied for each chunk. */
  private append(chunk: Buffer): void {
    const needed = this.size + chunk.length;
    if (needed > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes.subarray(0, this.size)], 2 * needed);
    }
    this.size += chunk.copy(this.bytes, this.size);
  }

  private discard(count: number): void {
    if (count === 0) return;
    this.bytes = this.bytes.subarray(count);
    this.size -= count;
    this.searched = 0;
  }
}
