/** What VS Code gives a webview's script. */
declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

/** The bundler joins these into dist/explorer.css. */
declare module '*.css';
