/** Why a stage has no value, or not all of one. */
import type { Heading } from '../../../../server/src/features/explorer/model';
import { send } from './host';
import { Prose } from './text';

export function Notes({ heading: { message, notes, needs } }: { heading: Heading }) {
  if (!message && notes.length === 0 && needs.length === 0) return null;
  return (
    <div class="notes">
      {message && <p class="message">{message}</p>}
      {notes.map((note) => (
        <p key={note}>
          <Prose text={note} />
        </p>
      ))}
      {needs.map((label) => (
        <p key={label}>
          <button class="link" onClick={() => send({ kind: 'addSample', label })}>
            Add Sample for <code>{label}</code>
          </button>
        </p>
      ))}
    </div>
  );
}
