import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  symlinkSync,
  unlinkSync,
  writeFileSync
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

import { projectRoot } from '../lib/paths.ts'

export const testPack = join(
  projectRoot,
  'browser_tests/packs/backtrail_test_nodes'
)

/** The folders to link into custom_nodes, by name. Users choose their own name, so no code may rely on these. */
const packs = {
  'ComfyUI-Backtrail': projectRoot,
  backtrail_test_nodes: testPack
}

/** Skips the template dialog that would cover the first page. */
export const firstSettings = { 'Comfy.TutorialCompleted': true }

export function linkPack(base: string, name: string, folder: string): void {
  const link = join(base, 'custom_nodes', name)
  mkdirSync(dirname(link), { recursive: true })
  // `existsSync` would miss a link to a checkout that has moved.
  if (lstatSync(link, { throwIfNoEntry: false })) unlinkSync(link)
  // A junction needs no administrator on Windows; elsewhere the type is ignored.
  symlinkSync(folder, link, 'junction')
}

export function linkPacks(base: string): void {
  for (const [name, folder] of Object.entries(packs)) {
    linkPack(base, name, folder)
  }
}

/** Also links the pack that shortens page loads, which only browser tests want. */
export function linkPacksForBrowserTests(base: string): void {
  linkPacks(base)
  linkPack(base, 'quick_host', join(testPack, '..', 'quick_host'))
}

export function temporaryDirectory(): string {
  return mkdtempSync(join(tmpdir(), 'backtrail-'))
}

/** Writes a file of the default user's, unless it is there already. */
export function seedUserFile(base: string, path: string, text: string): void {
  const file = join(base, 'user', 'default', path)
  mkdirSync(dirname(file), { recursive: true })
  if (!existsSync(file)) writeFileSync(file, text)
}
