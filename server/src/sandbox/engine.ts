/** What the child process runs. It blocks on its input between orders, so it uses no CPU while idle. */
import { readSync, writeSync } from 'node:fs';
import { preview } from '../preview/preview';
import { Cancelled, type Environment } from '../preview/request';
import { Board, BOARD_DESCRIPTOR } from './board';
import { LineSplitter } from './lines';
import { MEGABYTE, type Answer, type Message, type Order } from './protocol';
import { readWorkspaceFile } from './reader';
import { setGrowth } from './young-generation';

const LARGE_SOURCE = 20_000;

const board = new Board(BOARD_DESCRIPTOR);
const supervisor = process.ppid;
const ownMemory = allocatedBytes();

function allocatedBytes(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function environmentOf({ id, access, request }: Order): Environment {
  if (id > 1) setGrowth(request.source.length > LARGE_SOURCE ? 'eager' : 'none');
  return {
    now: () => process.uptime() * 1000,
    usedMemory: () => {
      // Only a run of many steps asks.
      setGrowth('eager');
      return allocatedBytes() - ownMemory;
    },
    cancelled: () => board.read('cancelledOrder') === id || process.ppid !== supervisor,
    entering: (offset) => board.write('enteredOffset', offset),
    readFile: access && ((path, maxBytes) => readWorkspaceFile(access, path, maxBytes)),
  };
}

function answer(order: Order): Answer {
  try {
    return { kind: 'report', report: preview(order.request, environmentOf(order)) };
  } catch (error) {
    if (error instanceof Cancelled) return { kind: 'cancelled' };
    return { kind: 'fault', details: (error instanceof Error && error.stack) || String(error) };
  }
}

function send(content: Answer | { kind: 'ready' }): void {
  const message: Message = { ...content, residentBytes: process.memoryUsage.rss() };
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}

function serve(line: string): void {
  const order = JSON.parse(line) as Order;
  send(answer(order));
  // Between runs nothing young is alive, so this costs little, and keeps the heap from growing.
  globalThis.gc?.({ type: 'minor' });
  // Garbage would count against the next run's memory limit.
  if (allocatedBytes() - ownMemory > (order.request.limits.memoryMb * MEGABYTE) / 3) globalThis.gc?.();
}

function receive(chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(0, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EINTR') throw error;
    }
  }
}

send({ kind: 'ready' });
const chunk = Buffer.allocUnsafeSlow(2 ** 16);
const splitter = new LineSplitter();
for (let length; (length = receive(chunk)) > 0;) splitter.push(chunk.subarray(0, length)).forEach(serve);
// The code cache, which may be written next, is bound to the flags.
setGrowth('usual');
