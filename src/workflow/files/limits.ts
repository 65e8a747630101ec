const MB = 1024 * 1024

/** Far above what people bring; they keep a faulty file from freezing the page. */
export const LIMITS = {
  fileBytes: 4096 * MB,
  /** One workflow, record or index, unpacked. */
  jsonBytes: 128 * MB,
  /** All entries of a zip together, unpacked. */
  unpackedBytes: 256 * 1024 * MB,
  nesting: 200,
  /** Versions in a file, entries in a zip, or chunks in an image. */
  records: 1_000_000
} as const
