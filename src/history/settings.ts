import { defineSetting } from '@/host/extension/settings'

export const historySettings = {
  autoCapture: defineSetting<boolean>({
    id: 'Backtrail.History.AutoCapture',
    defaultValue: true
  }),
  captureOnLoad: defineSetting<boolean>({
    id: 'Backtrail.History.CaptureOnLoad',
    defaultValue: true
  }),
  delay: defineSetting<number>({
    id: 'Backtrail.History.Delay',
    defaultValue: 3,
    range: { min: 1, max: 30, slider: true }
  }),
  maxVersions: defineSetting<number>({
    id: 'Backtrail.History.MaxVersions',
    defaultValue: 1000,
    range: { min: 5, max: 10_000 }
  }),
  maxAgeDays: defineSetting<number>({
    id: 'Backtrail.History.MaxAgeDays',
    defaultValue: 0,
    range: { min: 0, max: 36_500 }
  }),
  serverCopy: defineSetting<boolean>({
    id: 'Backtrail.History.ServerCopy',
    defaultValue: true
  })
}
