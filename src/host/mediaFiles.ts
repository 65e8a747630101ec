import type { Embedded } from '@/workflow/files/embedded'

interface ParserWindow {
  comfyAPI: {
    parser?: {
      getWorkflowDataFromFile(file: File): Promise<Embedded | undefined>
    }
  }
}

/** The host goes by the type that the name implies, which may be wrong. */
const TYPES: [signature: RegExp, type: string][] = [
  [/^fLaC/, 'audio/flac'],
  [/^OggS/, 'audio/ogg'],
  [/^ID3/, 'audio/mpeg'],
  [/^.Eß£/s, 'video/webm'],
  [/^.{4}ftypavi[fs]/s, 'image/avif'],
  [/^.{4}ftyp/s, 'video/mp4'],
  [/^glTF/, 'model/gltf-binary']
]

/** The workflow in audio, video and 3D files, through the host's own readers. */
export async function readMediaFile(
  blob: Blob,
  signature: string
): Promise<Embedded | undefined> {
  const [, type] = TYPES.find(([pattern]) => pattern.test(signature)) ?? []
  const { parser } = (window as unknown as ParserWindow).comfyAPI
  if (!type || !parser) return undefined
  return (
    (await parser.getWorkflowDataFromFile(new File([blob], '', { type }))) ?? {}
  )
}
