import * as z from 'zod/mini';
import { showName } from '../model/names.js';

const KINDS: Readonly<Record<string, string>> = {
  object: 'an object',
  record: 'an object',
  array: 'a list',
  tuple: 'a list of two numbers',
  int: 'a whole number',
};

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
  throw refusal(`${place} ${faultOf(issue)}.`);
}

function faultOf(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'unrecognized_keys':
      return `has the unknown key ${showName(issue.keys[0])}`;
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}`;
    case 'too_small':
    case 'too_big':
      return issue.origin === 'array' ? `must be ${KINDS.tuple}` : 'is out of range';
    default:
      return 'is not one that is known';
  }
}
