import type { Plugin } from 'vite'

/** ComfyUI loads an extension's scripts but none of its style sheets. */
export function inlineStyles(): Plugin {
  return {
    name: 'backtrail:inline-styles',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const files = Object.values(bundle)
      const entry = files.find((file) => file.type === 'chunk')
      const sheet = files.find((file) => file.fileName.endsWith('.css'))
      if (!entry || sheet?.type !== 'asset') return

      Reflect.deleteProperty(bundle, sheet.fileName)
      const css = String(sheet.source).replace(/\/\*[^]*?\*\/\n?/g, '')
      entry.code = [
        'document.head.append(Object.assign(document.createElement("style"), {',
        '\tid: "bt-styles",',
        `\ttextContent: ${templateLiteral(css)}`,
        '}));',
        entry.code
      ].join('\n')
    }
  }
}

function templateLiteral(text: string): string {
  return `\`${text.replace(/\\|`|\$\{/g, '\\$&')}\``
}
