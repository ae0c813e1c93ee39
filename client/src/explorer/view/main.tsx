/** The view's entry point. */
import { render } from 'preact';
import type { Shown } from '../messages';
import { Explorer } from './explorer';
import { listen } from './host';
import './styles/page.css';
import './styles/values.css';
import './styles/flow.css';
import './styles/detail.css';

const root = document.body.appendChild(document.createElement('main'));
let shown: Shown = {};

// The editor hands the keyboard to the page, not to anything in it.
window.addEventListener('focus', () => {
  if (document.activeElement === document.body)
    document.querySelector<HTMLElement>('.column[tabindex]')?.focus({ preventScroll: true });
});

listen((message) => {
  if (message.kind === 'show') shown = message;
  const { chain, notice } = shown;
  root.ariaBusy = String(message.kind === 'busy');
  render(
    <>
      {notice && (
        <p class={chain ? 'notice' : 'notice alone'} role="status">
          {notice.replaceAll('`', '')}
        </p>
      )}
      {chain && <Explorer key={chain.serial} chain={chain} cursor={shown.stage} isStale={notice !== undefined} />}
    </>,
    root,
  );
});
