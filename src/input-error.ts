/** A fault in what the user gave us. Its message names the place, the cause and the cure. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
