import { installFromApt } from './apt.ts'
import { announce, findProgram } from './process.ts'

export function findFirefox(): string | undefined {
  return findProgram(['firefox-esr', 'firefox'])
}

/** Takes Firefox from PATH, else the system's package. Without either, only CI fails. */
export function installFirefox(): void {
  if (findFirefox()) return
  try {
    installFromApt('firefox-esr')
  } catch (cause) {
    const reason =
      'it is not on PATH, and apt-get could not install firefox-esr'
    if (process.env.CI)
      throw new Error(`Firefox is needed: ${reason}.`, { cause })
    announce(`SKIPPED: the tests in Firefox, because ${reason}`)
  }
}
