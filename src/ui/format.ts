/** Times, numbers and sizes in the host's language. All are reactive. */
import { computed } from 'vue'

import { locale } from './i18n'

const DAY = 24 * 60 * 60 * 1000
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB']

/** Whether a tag is our language plus a region. `Intl` rejects others, such as `en-US@posix`. */
function isRegionOfLocale(tag: string): boolean {
  return /^[a-z]+-[A-Z]{2}$/.test(tag) && tag.startsWith(`${locale.value}-`)
}

const formats = computed(() => {
  // The host knows only the language; the browser may know the region too.
  const tag =
    globalThis.navigator?.languages.find(isRegionOfLocale) ?? locale.value
  const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, options)
  return {
    time: dates({ timeStyle: 'short' }),
    day: dates({ weekday: 'short', month: 'short', day: 'numeric' }),
    date: dates({ dateStyle: 'medium' }),
    exact: dates({ dateStyle: 'medium', timeStyle: 'medium' }),
    relative: new Intl.RelativeTimeFormat(tag, { numeric: 'auto' }),
    number: new Intl.NumberFormat(tag, { maximumFractionDigits: 1 })
  }
})

export function startOfDay(time: number): number {
  return new Date(time).setHours(0, 0, 0, 0)
}

/** "2:05 PM" */
export function formatTime(time: number): string {
  return formats.value.time.format(time)
}

/** "Today", "Yesterday", "Mon, Mar 2", or with the year if it is another. */
export function formatDay(time: number, now = Date.now()): string {
  const { relative, day, date } = formats.value
  const days = Math.round((startOfDay(time) - startOfDay(now)) / DAY)
  if (days === 0 || days === -1) {
    return relative.format(days, 'day').replace(/^./, (it) => it.toUpperCase())
  }
  const isThisYear =
    new Date(time).getFullYear() === new Date(now).getFullYear()
  return (isThisYear ? day : date).format(time)
}

/** "Today 2:05 PM" */
export function formatMoment(time: number): string {
  return `${formatDay(time)} ${formatTime(time)}`
}

/** "Mar 2, 2026, 2:05:09 PM" */
export function formatExactly(time: number): string {
  return formats.value.exact.format(time)
}

export function formatNumber(value: number): string {
  return formats.value.number.format(value)
}

/** "1.2 MB" */
export function formatBytes(bytes: number): string {
  let unit = 0
  while (bytes >= 999.95 * 1000 ** unit && unit < BYTE_UNITS.length - 1) unit++
  return `${formatNumber(bytes / 1000 ** unit)} ${BYTE_UNITS[unit]}`
}
