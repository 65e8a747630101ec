import type { Page } from '@playwright/test'

/** The page's style elements, and how the host's own controls look. */
export function hostStyles(page: Page) {
  return page.evaluate(() => {
    const sheets = [...document.querySelectorAll('style')].map((sheet) => [
      sheet.dataset.primevueStyleId ?? sheet.id,
      sheet.textContent
    ])
    const selectors = ['body', '.workflow-tabs', '[data-testid="queue-button"]']
    const properties = [
      'color',
      'background',
      'font',
      'border',
      'padding',
      'box-sizing'
    ]
    const looks = selectors.map((selector) => {
      const style = getComputedStyle(document.querySelector(selector)!)
      return properties.map((name) => style.getPropertyValue(name))
    })
    return { sheets, looks }
  })
}

/** Selectors of ours that could match something of the host's. */
export function globalSelectors(page: Page) {
  return page.evaluate(() => {
    const selectorsIn = (rules) =>
      [...rules].flatMap((rule) =>
        rule.selectorText
          ? rule.selectorText.split(/,(?![^(]*\))/)
          : selectorsIn(rule.cssRules ?? [])
      )
    const all = selectorsIn(document.getElementById('bt-styles').sheet.cssRules)
    if (all.length === 0) throw new Error('Our style sheet is empty.')
    return all.filter((selector) => !/[.-]bt-/.test(selector))
  })
}
