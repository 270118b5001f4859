// Asks the main process through the bridge that the window uses.
import type { Bridge, Events, RequestInput, RequestName, Responses } from '../core/protocol.ts';
import type { RunningApp } from './launch.ts';

declare const sittings: Bridge;

export async function ask<Name extends RequestName>(
  app: RunningApp,
  name: Name,
  input?: RequestInput<Name>,
): Promise<Responses[Name]> {
  const answer = await app.window.evaluate(
    (json) => sittings.request(...(JSON.parse(json) as [RequestName, undefined])),
    // Playwright copies large objects far more slowly than text.
    JSON.stringify(input === undefined ? [name] : [name, input]),
  );
  if (!answer.ok) throw new Error(answer.message);
  return answer.value as Responses[Name];
}

export function nextEvent(app: RunningApp, name: keyof Events): Promise<unknown> {
  return app.window.evaluate((name) => new Promise((resolve) => sittings.on(name, resolve)), name);
}
