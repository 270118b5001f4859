// Nothing that the window sends is trusted until its schema has passed it.
import { InputError } from '../../core/errors.ts';
import { faultOf } from '../../core/fault.ts';
import {
  requestSchemas,
  type Answer,
  type CheckedInput,
  type RequestName,
  type Responses,
} from '../../core/protocol.ts';
import { logFault, type Activity } from '../log/log.ts';

export type Handlers = {
  [Name in RequestName]: (input: CheckedInput<Name>) => Responses[Name] | Promise<Responses[Name]>;
};

export function dispatch(handlers: Handlers, name: unknown, input: unknown): Promise<Answer<unknown>> {
  const work = (): unknown => {
    if (!isRequestName(name)) throw new InputError(`There is no request called ${String(name)}.`);
    const parsed = requestSchemas[name].safeParse(input);
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues;
      const field = path.findLast((part) => typeof part === 'string') ?? name;
      throw new InputError(`The value given for "${field}" cannot be used. ${message}.`);
    }
    return (handlers[name] as (input: unknown) => unknown)(parsed.data);
  };
  return answer(work, isRequestName(name) ? name : 'request');
}

export async function answer<Value>(
  work: () => Value | Promise<Value>,
  activity: Activity = 'command',
): Promise<Answer<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    logFault(activity, faultOf(error));
    if (error instanceof InputError) return { ok: false, message: error.message };
    return { ok: false, message: `Something went wrong: ${error instanceof Error ? error.message : error}` };
  }
}

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(requestSchemas, name);
}
