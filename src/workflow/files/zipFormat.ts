/**
 * The parts of the zip format that a backup needs. It is written here because
 * fflate writes no Zip64, which a backup of over 65,535 versions needs, and
 * cannot read one entry of a file that is not wholly in memory.
 */
export const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50
} as const

export const STORED = 0
export const DEFLATED = 8

/** The id of the extra field that holds 64-bit sizes and offsets. */
export const ZIP64_FIELD = 1

/** A field with all bits set has its value in the Zip64 records. */
export const MAX_16 = 0xffff
export const MAX_32 = 0xffffffff
