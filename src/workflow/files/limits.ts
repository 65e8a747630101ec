const MB = 1024 * 1024

/** Limits that keep a faulty file from freezing the page. Real files are far below them. */
export const LIMITS = {
  /** A JSON file or a zip. Of a media file only the metadata is read. */
  fileBytes: 4096 * MB,
  /** One workflow, record or index, unpacked. */
  jsonBytes: 128 * MB,
  /** All entries of a zip together, unpacked. */
  unpackedBytes: 256 * 1024 * MB,
  nesting: 200,
  /** Versions in a file, entries in a zip, or parts of a media file. */
  records: 1_000_000
} as const
