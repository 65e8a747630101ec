/**
 * Finds the workflow in an image, sound, video or model file. ComfyUI's own
 * readers do not serve: they differ between its versions, round 64-bit seeds,
 * load whole files, and some never answer for a damaged one.
 */
import type { WorkflowJson } from '../../types'
import {
  ascii,
  type Bytes,
  createReader,
  type OnStep,
  type ReadBytes
} from '../bytes'
import { FileError, skipBadRecord } from '../fileError'
import { findWorkflow } from '../findWorkflow'
import { parseDocument } from '../jsonText'
import { LIMITS } from '../limits'
import { decodeStart } from '../text'
import { flacTags, mp3Tags, oggTags } from './audio'
import { exrTags, jpegTags, pngTags, svgTags, webpTags } from './images'
import { matroskaTags } from './matroska'
import { glbTags, safetensorsTags } from './models'
import { mp4Tags } from './mp4'
import type { Tag, TagReader } from './tags'

/* eslint-disable no-control-regex -- Signatures are binary. */
const FORMATS: [signature: RegExp, TagReader][] = [
  // First, since it starts with a length that may look like any signature.
  [/^.{4}\0{4}\{/s, safetensorsTags],
  [/^\x89PNG/, pngTags],
  [/^RIFF.{4}WEBP/s, webpTags],
  [/^\xff\xd8\xff/, jpegTags],
  [/^v\/1\x01/, exrTags],
  [/^fLaC/, flacTags],
  [/^OggS/, oggTags],
  [/^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, mp3Tags],
  [/^\0.{3}(ftyp|moov|mdat|wide)/s, mp4Tags],
  [/^\x1aE\xdf\xa3/, matroskaTags],
  [/^glTF/, glbTags]
]
/* eslint-enable no-control-regex */

const SVG_START = /^\s*<(svg|\?xml|!--|!DOCTYPE svg)/i
const TAG_NAMES = ['workflow', 'prompt', 'parameters', 'comment']

/** VideoHelperSuite and others write all the metadata as one JSON comment. */
const JSON_COMMENT = /^\s*\{(?=.*"(workflow|prompt|nodes)")/s
const A1111_PARAMETERS = /^Steps: \d/m

/** The reader for a file that starts with `head`, if it is of a known format. */
export function tagReaderFor(head: Bytes): TagReader | undefined {
  const signature = ascii(head, 0, 12)
  const [, reader] = FORMATS.find(([start]) => start.test(signature)) ?? []
  return reader ?? (SVG_START.test(decodeStart(head)) ? svgTags : undefined)
}

function readWithinLimits(blob: Blob, onStep?: OnStep): ReadBytes {
  const read = createReader(blob)
  let count = 0
  return async (offset, length) => {
    if (offset + length > blob.size) throw new FileError('truncated')
    if (length > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
    if (++count > LIMITS.records) throw new FileError('tooMany')
    await onStep?.()
    return read(offset, length)
  }
}

export async function readMedia(
  blob: Blob,
  reader: TagReader,
  onStep?: OnStep
): Promise<WorkflowJson> {
  const tags = new Map<string, Tag>()
  let damage: FileError | undefined
  try {
    for await (const tag of reader(readWithinLimits(blob, onStep), blob.size)) {
      // Of two tags with one name the last counts, as it does in ComfyUI.
      const name = tag.name.toLowerCase()
      if (TAG_NAMES.includes(name)) tags.set(name, tag)
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    // A workflow that came before the damage is still good.
    damage = error
  }

  const workflow = await tags.get('workflow')?.value()
  if (workflow) return findWorkflow({ workflow })
  const [prompt, parameters, comment] = await Promise.all(
    ['prompt', 'parameters', 'comment'].map((name) =>
      skipBadRecord(() => tags.get(name)?.value())
    )
  )
  if (typeof comment === 'string' && JSON_COMMENT.test(comment)) {
    return findWorkflow(parseDocument(comment))
  }
  if (damage) throw damage
  if (!prompt && A1111_PARAMETERS.test(String(parameters ?? comment))) {
    throw new FileError('parametersOnly')
  }
  return findWorkflow({ prompt })
}
