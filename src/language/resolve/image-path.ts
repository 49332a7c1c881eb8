const PICTURE = /\.(?:png|jpe?g|pgm|svg)$/i;
const ROOTED = /^(?:[\\/]|~[\\/]|[a-z]:[\\/])/i;
const URL_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** Why no host will show the picture at this path, as far as its spelling tells. */
export function imagePathProblem(path: string): string | undefined {
  if (ROOTED.test(path)) return 'The image is not shown: its path must be relative to this file.';
  if (URL_SCHEME.test(path)) {
    return 'The image is not shown: nothing is fetched from a network. Save it beside this file.';
  }
  if (!PICTURE.test(path)) {
    return 'The image is not shown: it must be a .png, .jpg, .jpeg, .pgm or .svg file.';
  }
  return undefined;
}
