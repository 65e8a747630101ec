/** Makes a run's thumbnail from one of its output images or videos. */
import { promiseTimeout } from '@vueuse/core'

import type { OutputFile } from '@/host/runs/runResults'

import type { Thumbnail } from '../types'

/** The snapshot node makes its thumbnails at the same size. */
const THUMBNAIL_SIDE = 160
const FRAME_WAITS = [20, 200, 2_000]

/**
 * Reads the video's current frame, with retries: Chromium can report a seek before
 * the frame is readable, and its new-frame callback never fires in a hidden page.
 */
async function shownFrame(video: HTMLVideoElement): Promise<ImageBitmap> {
  for (const wait of FRAME_WAITS) {
    const frame = await createImageBitmap(video).catch(() => undefined)
    if (frame) return frame
    await promiseTimeout(wait)
  }
  return createImageBitmap(video)
}

async function firstFrame(url: string): Promise<ImageBitmap> {
  const video = document.createElement('video')
  try {
    await new Promise((resolve, reject) => {
      // Only a seek makes sure that there is a decoded frame.
      video.onloadedmetadata = () => (video.currentTime = 0.01)
      Object.assign(video, { onseeked: resolve, onerror: reject, src: url })
    })
    return await shownFrame(video)
  } finally {
    video.removeAttribute('src')
    video.load()
  }
}

/** Undefined if the file is gone or this browser cannot decode it. */
async function decode({
  url,
  kind
}: OutputFile): Promise<ImageBitmap | undefined> {
  try {
    if (kind === 'video') return await firstFrame(url)
    return await createImageBitmap(await (await fetch(url)).blob())
  } catch {
    return undefined
  }
}

export async function makeThumbnail(
  file: OutputFile
): Promise<Thumbnail | undefined> {
  const picture = await decode(file)
  if (!picture) return undefined
  const longest = Math.max(picture.width, picture.height, THUMBNAIL_SIDE)
  const fit = (side: number): number =>
    Math.ceil((side * THUMBNAIL_SIDE) / longest)
  const canvas = document.createElement('canvas')
  canvas.width = fit(picture.width)
  canvas.height = fit(picture.height)
  const context = canvas.getContext('2d')
  if (context) context.imageSmoothingQuality = 'high'
  context?.drawImage(picture, 0, 0, canvas.width, canvas.height)
  picture.close()
  return canvas.toDataURL('image/jpeg', 0.75)
}
