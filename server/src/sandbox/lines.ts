const NEWLINE = 10;

/** Reassembles lines of UTF-8 from the chunks of a pipe. */
export class LineSplitter {
  private pending: Buffer[] = [];

  /** The lines that this chunk completes. The caller may reuse the chunk's memory afterwards. */
  push(chunk: Buffer): string[] {
    const lines: string[] = [];
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      const last = chunk.subarray(start, end);
      lines.push((this.pending.length ? Buffer.concat([...this.pending, last]) : last).toString());
      this.pending = [];
    }
    if (start < chunk.length) this.pending.push(Buffer.from(chunk.subarray(start)));
    return lines;
  }
}
