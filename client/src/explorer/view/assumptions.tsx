import type { Overview } from '../../../../server/src/features/explorer/model';
import { send } from './host';
import { Prose } from './text';

export function Assumptions({ assumptions }: Pick<Overview, 'assumptions'>) {
  if (assumptions.length === 0) return null;
  return (
    <section class="assumptions" aria-label="Assumptions">
      <h2>≈ Assumes</h2>
      <ul>
        {assumptions.map(({ message, span, path }, assumption) => (
          <li key={message}>
            {span || path ? (
              <button class="link" onClick={() => send({ kind: 'revealAssumption', assumption })}>
                <Prose text={message} />
              </button>
            ) : (
              <Prose text={message} />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
