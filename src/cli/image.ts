import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../model/errors.js';
import { checkImageSize, imageUrlOf } from '../render/map/image.js';

/** The image that a file names, as a data URL. Throws an InputError whose message is fit for a warning. */
export function readPlanImage(file: string, imagePath: string): string {
  try {
    return imageUrlOf(imageBytes(file === '-' ? '.' : path.dirname(file), imagePath));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('image-missing', `The image is not shown: "${imagePath}" cannot be read.`);
  }
}

/** A shared file must not embed a picture from elsewhere on the disk, even by way of a link. */
function imageBytes(folder: string, relativePath: string): Uint8Array {
  const root = fs.realpathSync.native(folder);
  const found = fs.realpathSync.native(path.join(root, relativePath.replaceAll('\\', '/')));
  const inside = path.relative(root, found);
  if (inside.split(path.sep)[0] === '..' || path.isAbsolute(inside)) {
    throw new InputError('image-path', "The image is not shown: it must lie inside this file's folder.");
  }
  const stat = fs.statSync(found);
  if (!stat.isFile()) throw new InputError('image-missing', 'The image is not shown: it is not a file.');
  checkImageSize(stat.size);
  return fs.readFileSync(found);
}
