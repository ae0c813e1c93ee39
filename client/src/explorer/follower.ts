/** Decides which chain the explorer shows: the one at the cursor, or else the last one, through all edits. */
import { CancellationTokenSource, type Disposable, type Range, type TextDocument } from 'vscode';
import type { Explored } from '../../../server/src/lsp/protocol';
import { placeOf, rangeOf } from '../places';
import type { Server } from '../server';
import { TrackedRange } from '../tracked-range';
import type { Chain, Shown } from './messages';

/** Tracing waits for a pause in typing and in moving. */
const PAUSE_MS = 150;

interface Target {
  document: TextDocument;
  range: Range;
  /** The user asked for it, so any expression will do. */
  isChosen: boolean;
}

export class Follower implements Disposable {
  chain: Chain | undefined;
  private tracked: TrackedRange | undefined;
  private target: Target | undefined;
  private timer: NodeJS.Timeout | undefined;
  private pending: CancellationTokenSource | undefined;
  private serial = 0;

  constructor(
    private readonly server: Server,
    private readonly view: { readonly isVisible: boolean; busy(): void; show(shown: Shown): void },
  ) {}

  get document(): TextDocument | undefined {
    return this.tracked?.document;
  }

  get range(): Range | undefined {
    return this.tracked?.range;
  }

  moveTo(target: Target): void {
    this.target = target;
    this.refresh(target.isChosen ? 0 : PAUSE_MS);
  }

  /** Nothing is traced for a hidden view, which asks again when it is shown. */
  refresh(delayMs = PAUSE_MS): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.view.isVisible && void this.update(), delayMs);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.pending?.cancel();
    this.tracked?.dispose();
  }

  private async update(): Promise<void> {
    this.pending?.cancel();
    const { token } = (this.pending = new CancellationTokenSource());
    const explore = async ({ document, range, isChosen }: Target) => {
      const { version } = document;
      const answer = await this.server
        .request('groovyPreview/explore', { ...placeOf(document, range), needsStep: !isChosen }, token)
        .catch((error: Error) => ({ message: error.message }));
      return token.isCancellationRequested || document.version !== version ? undefined : answer;
    };
    const { target, tracked } = this;
    this.view.busy();
    if (target) {
      const answer = await explore(target);
      if (!answer) return void (token.isCancellationRequested || this.refresh());
      if (this.target === target) this.target = undefined;
      if ('id' in answer) return this.accept(target.document, answer, target.range);
      if (target.isChosen || !tracked) return this.view.show({ chain: this.chain, notice: answer.message });
    }
    if (!tracked || tracked.document.isClosed || tracked.range.isEmpty) {
      this.chain = undefined;
      return this.view.show({ notice: 'Put the cursor in a chain.' });
    }
    const answer = await explore({ document: tracked.document, range: tracked.range, isChosen: true });
    if (answer && 'id' in answer) this.accept(tracked.document, answer);
    else if (answer) this.view.show({ chain: this.chain, notice: answer.message });
  }

  private accept(document: TextDocument, { id, overview, isPicked, ...found }: Explored, cursor?: Range): void {
    const range = rangeOf(found.range);
    const isSame = this.document === document && this.range?.start.isEqual(range.start);
    this.tracked?.dispose();
    this.tracked = new TrackedRange(document, range);
    const place = `${document.uri.path.split('/').at(-1)}:${range.start.line + 1}`;
    this.chain = { ...overview, id, isPicked, place, serial: isSame ? this.serial : ++this.serial };
    const offset = cursor ? document.offsetAt(cursor.end) : -1;
    const stage = overview.stages.findLastIndex(({ span }) => span.start <= offset);
    this.view.show({ chain: this.chain, stage: stage < 0 ? undefined : stage });
  }
}
