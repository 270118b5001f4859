// Deny by default: no page of the app needs a permission, another address, a new window or the network.
import { app, type Session, type WebContents, type WebPreferences } from 'electron';
import { isHelpPage, isOwnAddress } from './addresses.ts';

export const SAFE_PREFERENCES = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
} satisfies WebPreferences;

/** Must be called before the app is ready, when Chromium starts its own services. */
export function lockDown(): void {
  // No name or address resolves, which also stops what no request filter sees, such as prefetching and WebRTC over TCP.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ^NOTFOUND');
  // Windows would otherwise search the local network for a proxy.
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', lockSession);
  app.on('web-contents-created', (_event, contents) => lockPage(contents));
}

function lockSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwnAddress(url) }));
  session.on('will-download', (event) => event.preventDefault());
  // Spell checking downloads a dictionary for each of its languages.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}

function lockPage(contents: WebContents): void {
  // WebRTC obeys neither the content security policy nor the request filter.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    if (!isHelpPage(contents.getURL()) || !isHelpPage(event.url)) event.preventDefault();
  });
}
