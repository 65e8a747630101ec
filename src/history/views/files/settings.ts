import { defineSetting } from '@/host/extension/settings'

/** Whether the user has answered the offer to import from Snapshot Manager. */
export const offerAnswered = defineSetting<boolean>({
  id: 'Backtrail.History.ImportOfferAnswered',
  defaultValue: false,
  hidden: true
})
