import { execFileSync } from 'node:child_process'
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

import { unzipSync } from 'fflate'

import { registryZip } from '../../scripts/build/registryZip.ts'
import { linkPack, testPack } from '../../scripts/hosts/baseDirectory.ts'
import { nestedName, nestedQuery } from '../workflows/nested.ts'
import { projectRoot } from '../../scripts/lib/paths.ts'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { expect, test } from '../fixtures/index.ts'
import { withServer } from '../fixtures/ownServer.ts'
import { checkFeatures } from './mainJob.ts'

async function useOn(server, page) {
  await server.reset()
  server.saveNested()
  const comfy = new ComfyPage(page, server.url)
  await comfy.open(nestedQuery)
  await checkFeatures(comfy)
  return comfy
}

function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
}

test('installs from a git URL, under any folder name', async ({
  hostName,
  page,
  ownLog: _watching
}) => {
  const install = (base) => {
    linkPack(base, 'test_nodes', testPack)
    const folder = join(base, 'custom_nodes', 'my trail.v2')
    execFileSync('git', [
      'clone',
      '-q',
      pathToFileURL(projectRoot).href,
      folder
    ])
  }
  await withServer(hostName, { install }, (server) => useOn(server, page))
})

test("installs from the Registry's zip, and leaves the user's work when removed", async ({
  hostName,
  page,
  ownLog: _watching
}) => {
  const files = unzipSync(registryZip())
  const topLevel = new Set(Object.keys(files).map((path) => path.split('/')[0]))
  expect([...topLevel].sort()).toEqual([
    'LICENSE',
    'README.md',
    '__init__.py',
    'backtrail',
    'example_workflows',
    'locales',
    'pyproject.toml',
    'web'
  ])

  const packIn = (base) => join(base, 'custom_nodes', 'backtrail')
  const install = (base) => {
    linkPack(base, 'test_nodes', testPack)
    for (const [path, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(packIn(base), path)), { recursive: true })
      writeFileSync(join(packIn(base), path), bytes)
    }
  }

  await withServer(hostName, { install }, async (server) => {
    const comfy = await useOn(server, page)
    const versionIds = () =>
      page.evaluate(async () => {
        await window.backtrail.history.flush()
        return (await window.backtrail.history.list()).map(({ id }) => id)
      })
    const versions = await versionIds()
    expect(versions.length).toBeGreaterThan(1)

    const written = filesIn(packIn(server.base)).filter(
      (path) => !path.includes('__pycache__')
    )
    expect(written).toHaveLength(Object.keys(files).length)
    const workflowFile = server.userPath(`workflows/${nestedName}`)
    const workflow = readFileSync(workflowFile)

    rmSync(packIn(server.base), { recursive: true })
    await comfy.reload()
    expect(await page.evaluate(() => window.backtrail)).toBeUndefined()
    await comfy.expectWorkflow(nestedName)
    expect(await comfy.canvas.value(1, 'height')).toBe(7)
    expect(readFileSync(workflowFile)).toEqual(workflow)

    install(server.base)
    await comfy.reload()
    await comfy.expectWorkflow(nestedName)
    expect(await versionIds()).toEqual(expect.arrayContaining(versions))
  })
})
