import { announce, run } from './process.ts'

/** Installs a package of Debian's. It throws on any other system. */
export function installFromApt(name: string): void {
  const asRoot = (args: string[]): void =>
    process.getuid?.() === 0
      ? run('apt-get', args)
      : run('sudo', ['apt-get', ...args])
  run('apt-get', ['--version'])
  announce(`Installing the system's package ${name}`)
  asRoot(['update'])
  asRoot(['install', '--yes', name])
}
