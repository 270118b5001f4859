/** A problem that the user can cure. Its message names the cause, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}
