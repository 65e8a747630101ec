// @vitest-environment happy-dom
import '../../support/mockHost'

import { describe, expect, test } from 'vitest'

import ForeignTabNotice from '@/history/views/installs/ForeignTabNotice.vue'
import InstallOffer from '@/history/views/installs/InstallOffer.vue'
import { useInstallsStore } from '@/history/views/installs/installsStore'
import { useHistoryTabStore } from '@/history/views/tab/historyTabStore'

import { host, otherInstall, user } from '../../support/fakeHost'
import { click, openPageAfterOtherInstall, settled } from '../../support/page'

describe('a tab that ComfyUI brings back from another install', () => {
  async function openDraft() {
    const page = await openPageAfterOtherInstall()
    const installs = useInstallsStore()
    user.open('A', 2, { isModified: true })
    await settled()
    expect(installs.hasForeignTab).toBe(true)
    user.setCfg(3)
    return { ...page, installs }
  }

  test('is recorded there, with its pending edit, until the user keeps it here', async () => {
    const { installs, snapshots, stored, mount } = await openDraft()
    const notice = await mount(ForeignTabNotice)
    expect(snapshots.histories).toEqual([])
    await click('Record it here')
    expect([installs.hasForeignTab, notice.text()]).toEqual([false, ''])
    expect(await stored()).toEqual(['edit 3'])
    await snapshots.refresh()
    expect(snapshots.otherInstalls).toMatchObject([{ versions: 3 }])
  })

  test('becomes this install’s by a save', async () => {
    const { installs, stored } = await openDraft()
    user.save()
    expect(await stored()).toEqual(['save 3'])
    expect(installs.hasForeignTab).toBe(false)
  })

  test('comes along when its histories are brought here', async () => {
    const { installs, stored, other } = await openDraft()
    await installs.bringHere(other.folder.id)
    expect(installs.hasForeignTab).toBe(false)
    expect(await stored()).toEqual(['edit 3', 'edit 2', 'edit 1'])
  })

  test('is not offered a home while yet another install answers', async () => {
    const { installs, snapshots, other } = await openDraft()
    otherInstall.value = 'third'
    expect(installs.hasForeignTab).toBe(false)
    await expect(installs.bringHere(other.folder.id)).rejects.toThrow(
      /another/i
    )
    await settled()
    expect(snapshots.histories).toEqual([])
  })
})

describe('the offer to a new install', () => {
  async function showOffer() {
    const page = await openPageAfterOtherInstall()
    const offer = await page.mount(InstallOffer)
    expect(offer.text()).toMatch(/history of one workflow.*2 versions/)
    return { ...page, offer }
  }

  test('brings the histories only after a yes', async () => {
    const { offer, dialog, snapshots, toasts } = await showOffer()
    dialog.confirm.mockResolvedValueOnce(false).mockResolvedValueOnce(true)
    await click('Bring here…')
    expect(dialog.confirm.mock.calls[0][0].itemList).toEqual(['A: 2 versions'])
    expect(snapshots.histories).toEqual([])
    await click('Bring here…')
    expect(snapshots.histories).toMatchObject([{ name: 'A', versions: 2 }])
    expect([toasts, offer.text()]).toEqual([
      ['2 versions were brought here'],
      ''
    ])
  })

  test('leads to the list of workflows', async () => {
    const { offer } = await showOffer()
    await click('Show')
    expect(useHistoryTabStore().page).toEqual({ kind: 'workflows' })
    expect([host.sidebarTab, offer.text()]).toEqual(['backtrail-history', ''])
  })

  test('is not made again after Not now', async () => {
    const { offer, mount } = await showOffer()
    await click('Not now')
    expect(offer.text()).toBe('')
    expect((await mount(InstallOffer)).text()).toBe('')
  })

  test('ends when those histories are removed', async () => {
    const { offer, other } = await showOffer()
    await useInstallsStore().remove(other.folder.id)
    await settled()
    expect(offer.text()).toBe('')
  })
})
