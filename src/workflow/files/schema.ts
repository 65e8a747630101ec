import * as v from 'valibot'

import { FileError } from './fileError'

/** The last moment that a `Date` can hold. */
const MAX_TIME = 8.64e15

export const idSchema = v.pipe(v.string(), v.minLength(1), v.maxLength(200))

export const timeSchema = v.pipe(
  v.number(),
  v.minValue(0),
  v.maxValue(MAX_TIME)
)

export function parseRecord<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value)
  if (!result.success) throw new FileError('damaged')
  return result.output
}
