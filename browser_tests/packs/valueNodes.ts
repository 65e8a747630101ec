/**
 * Stand-ins for packs' nodes whose values are rows or belong together. They keep
 * the types and the stored forms of the real ones. Run this in the page.
 */
export function registerValueNodes() {
  const { app, LGraphNode, LiteGraph } = window

  class StandIn extends LGraphNode {
    serialize_widgets = true

    addPlain(name, value, more = {}) {
      const draw = () => undefined
      return this.addCustomWidget({
        name,
        type: 'custom',
        value,
        draw,
        ...more
      })
    }
  }

  /** As rgthree's: rows are named from a counter, which starts anew at each load. */
  class LoraStack extends StandIn {
    static title = 'Power Lora Loader (rgthree)'
    comfyClass = LoraStack.title

    configure(saved) {
      super.configure(saved)
      this.addPlain('divider', {})
      this.addPlain('header', { type: 'PowerLoraLoaderHeaderWidget' })
      const rows = saved.widgets_values.filter((value) => value?.lora)
      rows.forEach((row, at) => this.addRow(`lora_${at + 1}`, { ...row }))
      this.addPlain('divider', {})
      this.addPlain('add', '')
    }

    addRow(name, value) {
      const row = this.addPlain(name, value, {
        // The real row gets this member as it is first drawn.
        draw: () => (row.value.strengthTwo ??= null),
        mouse(event) {
          if (event.type !== 'pointerup') return true
          const set = (text) => (row.value.strength = Number(text))
          app.canvas.prompt('Value', row.value.strength, set, event)
          return true
        }
      })
    }

    /** A row passes for a slot, and so gets a menu of its own. */
    getSlotInPosition(_x, y) {
      const slot = this.widgets.findLastIndex((it) => this.pos[1] + it.y < y)
      return slot < 0 ? undefined : { slot, output: { type: 'row' } }
    }

    getSlotMenuOptions({ slot: at }) {
      const { widgets } = this
      const moveUp = () => widgets.splice(at - 1, 0, ...widgets.splice(at, 1))
      return [
        { content: 'Move Up', callback: () => void moveUp() },
        { content: 'Remove', callback: () => void widgets.splice(at, 1) }
      ]
    }
  }

  /** As VideoHelperSuite's: values are stored by name, and each format makes its own anew. */
  class VideoCombine extends StandIn {
    static title = 'Video Combine'
    static qualities = { 'video/h264-mp4': 19, 'video/h265-mp4': 22 }
    comfyClass = 'VHS_VideoCombine'

    constructor(title) {
      super(title)
      this.addInput('images', 'IMAGE')
      const values = ['image/gif', ...Object.keys(VideoCombine.qualities)]
      const follow = (format) => this.follow(format)
      this.addWidget('combo', 'format', values[0], follow, { values })
    }

    /** The old widget goes last, so frontend 1.62 names the new one `crf#1`. */
    follow(format) {
      const oldCount = this.widgets.length - 1
      const crf = VideoCombine.qualities[format]
      if (crf) this.addWidget('number', 'crf', crf, () => undefined).value = crf
      this.widgets.splice(1, oldCount)
    }

    onConfigure({ widgets_values: { format, crf } }) {
      this.follow((this.widgets[0].value = format))
      if (crf) this.widgets[1].value = crf
    }

    onSerialize(saved) {
      const entries = this.widgets.map(({ name, value }) => [name, value])
      saved.widgets_values = Object.fromEntries(entries)
    }
  }

  /** As KJNodes': it renames the getters of the name that it remembers. */
  class Setter extends StandIn {
    static title = 'Set'
    isVirtualNode = true

    constructor(title) {
      super(title)
      this.addInput('IMAGE', 'IMAGE')
      this.addOutput('IMAGE', 'IMAGE')
      this.addWidget('text', 'Constant', '', (name) => this.rename(name))
    }

    rename(name) {
      for (const getter of this.graph.findNodesByType('GetNode')) {
        if (getter.widgets[0].value !== this.properties.previousName) continue
        getter.widgets[0].value = name
        getter.title = `Get_${name}`
      }
      this.title = `Set_${name}`
      this.properties.previousName = name
    }
  }

  class Getter extends StandIn {
    static title = 'Get'
    isVirtualNode = true

    constructor(title) {
      super(title)
      this.addOutput('IMAGE', 'IMAGE')
      this.addWidget('text', 'Constant', '', () => undefined)
    }

    getInputLink() {
      const setter = this.graph
        .findNodesByType('SetNode')
        .find(({ widgets }) => widgets[0].value === this.widgets[0].value)
      return this.graph.getLink(setter?.inputs[0].link)
    }
  }

  LiteGraph.registerNodeType(LoraStack.title, LoraStack)
  LiteGraph.registerNodeType('VHS_VideoCombine', VideoCombine)
  LiteGraph.registerNodeType('SetNode', Setter)
  LiteGraph.registerNodeType('GetNode', Getter)
}
