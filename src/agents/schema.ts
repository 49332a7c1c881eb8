import * as z from 'zod/mini';
import { showName } from '../model/names.js';

/** The data, if it has this form. Otherwise it throws `refusal` of a sentence that names the first fault's place. */
export function readWith<Data>(
  schema: z.ZodMiniType<Data>,
  data: unknown,
  refusal: (message: string) => Error,
): Data {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue.path.length > 0 ? `The value of ${showName(issue.path.join('.'))}` : 'It';
  if (issue.code === 'unrecognized_keys') {
    throw refusal(`${place} has the unknown key ${showName(issue.keys[0])}.`);
  }
  throw refusal(
    `${place} ${issue.code === 'invalid_type' ? `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}` : 'is not allowed'}.`,
  );
}

const KINDS: Readonly<Record<string, string>> = {
  object: 'an object',
  record: 'an object',
  array: 'a list',
  tuple: 'a list of two numbers',
  int: 'a whole number',
};
