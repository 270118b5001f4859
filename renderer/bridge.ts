// The window's only way to the main process.
import type { Answer, Bridge, Events, RequestInput, RequestName, Responses } from '../core/protocol.ts';

declare global {
  var sittings: Bridge;
}

type InputArguments<Name extends RequestName> =
  RequestInput<Name> extends undefined ? [] : [input: RequestInput<Name>];

function unwrap<Value>(answer: Answer<Value>): Value {
  if (!answer.ok) throw new Error(answer.message);
  return answer.value;
}

/** Rejects with a message that can be shown as it is. The input must be plain data, not a `$state` proxy. */
export async function request<Name extends RequestName>(
  name: Name,
  ...[input]: InputArguments<Name>
): Promise<Responses[Name]> {
  return unwrap(await sittings.request(name, input as RequestInput<Name>));
}

export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  // The context bridge would copy whatever the listener returned, however large.
  return sittings.on(name, (payload) => void listener(payload));
}

export async function openDropped(file: File): Promise<void> {
  unwrap(await sittings.openDropped(file));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
