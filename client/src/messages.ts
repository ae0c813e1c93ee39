/** Messages to the user. */
import { window } from 'vscode';

/** A notification makes a link of `[text](command:…)`, and a message may quote the user's code. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', '] (');
}

export function tell(message: string): void {
  void window.showInformationMessage(withoutLinks(message));
}
