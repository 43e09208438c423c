/** Takes the place of src/view/embedded.js, so that tests can import the package with no build. */
export const css = '';

export function serve() {
  throw new Error('The worker runs only in the browser tests.');
}
