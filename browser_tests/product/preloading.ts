import { expect } from '../fixtures/index.ts'

/** The hint must name the very address that ComfyUI imports, or the script comes twice. */
export async function openWithScriptPreloaded(comfy, address) {
  const files = []
  const note = (request) => {
    const file = /\/(backtrail\.js|api\/extensions)$/.exec(request.url())
    if (file) files.push(file[1])
  }
  comfy.page.on('request', note)
  await comfy.open(address)
  comfy.page.off('request', note)
  expect(files).toEqual(['backtrail.js', 'api/extensions'])
}
