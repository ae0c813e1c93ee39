/** The explorer's page. It may load our own script and style sheet, and nothing else. */
import { randomBytes } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

export function pageOf(webview: Webview, dist: Uri): string {
  const nonce = randomBytes(16).toString('base64');
  const address = (name: string) => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policy}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Chain Explorer</title>
    <link rel="stylesheet" href="${address('explorer.css')}" />
  </head>
  <body>
    <script nonce="${nonce}" src="${address('explorer.js')}"></script>
  </body>
</html>`;
}
