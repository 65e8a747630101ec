/**
 * Stand-ins for packs' nodes that change a workflow by themselves. Their types are
 * in no table, so only general rules can deal with them. A workflow without them
 * is left alone.
 */
const { app } = window.comfyAPI.app
const { api } = window.comfyAPI.api
const { LGraphNode, LiteGraph } = window

const nodesOf = (name) =>
  app.rootGraph.nodes.filter(({ type }) => type === `BacktrailTest${name}`)

const widgetOf = (node, name) => node.widgets?.find((it) => it.name === name)

function show(node, text) {
  const widget =
    widgetOf(node, 'shown') ?? node.addWidget('text', 'shown', '', () => {})
  widget.value = text
}

const behaviours = {
  /** As Show Text: the widget exists only after a run, or a frame after a load. */
  BacktrailTestShowText: {
    onExecuted({ text }) {
      show(this, text[0])
      requestAnimationFrame(() => this.setSize([260, this.size[1] + 10]))
    },
    onConfigure({ widgets_values: [, text] = [] }) {
      if (text) requestAnimationFrame(() => show(this, text))
    }
  },

  /** As a video preview: one member of an object names the file. It labels a slot too. */
  BacktrailTestPreview: {
    onNodeCreated() {
      const value = { paused: false, params: {} }
      this.addCustomWidget({ name: 'preview', type: 'custom', value, draw() {} })
    },
    onExecuted({ text }) {
      widgetOf(this, 'preview').value.params.filename = text[0]
      this.inputs[0].label = text[0]
    }
  },

  /** Shows its result in a widget that the user can edit too. */
  BacktrailTestEcho: {
    onExecuted({ text }) {
      widgetOf(this, 'text').value = text[0]
    }
  }
}

class Named extends LGraphNode {
  isVirtualNode = true
  serialize_widgets = true

  constructor(title) {
    super(title)
    this.addWidget('text', 'name', 'picture', () => {})
  }
}

/** As KJNodes' Set and Get, which meet by name and are not in the prompt. */
class SetNode extends Named {
  constructor(title) {
    super(title)
    this.addInput('value', '*')
  }
}

class GetNode extends Named {
  constructor(title) {
    super(title)
    this.addOutput('value', '*')
  }

  getInputLink() {
    const isNamesake = ({ widgets }) => widgets[0].value === this.widgets[0].value
    return nodesOf('Set').find(isNamesake)?.getInputLink(0)
  }
}

/** As use-everywhere: real links for as long as the prompt is made. */
function broadcastWhileSerializing() {
  const { graphToPrompt } = app
  app.graphToPrompt = async function (...args) {
    const graph = app.rootGraph
    const source = nodesOf('Broadcast')[0]?.getInputNode(0)
    if (!source) return graphToPrompt.apply(this, args)
    const added = graph.nodes.flatMap((node) =>
      node.inputs.flatMap(({ type, link }, slot) =>
        type === 'IMAGE' && link == null ? source.connect(0, node, slot).id : []
      )
    )
    graph.extra.links_added_by_ue = added
    try {
      return await graphToPrompt.apply(this, args)
    } finally {
      added.forEach((id) => graph.removeLink(id))
    }
  }
}

/** As rgthree's Seed: the widget stays at -1, and what is sent has a number. */
function randomizeWhileSending() {
  const { queuePrompt } = api
  api.queuePrompt = function (position, run, ...rest) {
    for (const { id } of nodesOf('RandomSeed')) {
      const { inputs } = run.output[id]
      if (inputs.seed !== -1) continue
      inputs.seed = 1 + Math.floor(Math.random() * 2 ** 40)
      const sent = run.workflow.nodes.find((it) => `${it.id}` === `${id}`)
      sent.widgets_values[0] = inputs.seed
    }
    return queuePrompt.call(this, position, run, ...rest)
  }
}

/** As Easy-Use's global seed: the server says which seed it has put in. */
function followGlobalSeed() {
  api.addEventListener('backtrail-test-seed', ({ detail }) => {
    for (const node of app.rootGraph.nodes) {
      const widget = widgetOf(node, 'seed')
      if (widget) widget.value = detail
    }
  })
}

app.registerExtension({
  name: 'BacktrailTest.StandIns',
  beforeRegisterNodeDef(type, { name }) {
    Object.assign(type.prototype, behaviours[name])
  },
  registerCustomNodes() {
    LiteGraph.registerNodeType('BacktrailTestSet', SetNode)
    LiteGraph.registerNodeType('BacktrailTestGet', GetNode)
  },
  afterConfigureGraph() {
    if (nodesOf('Broadcast').length === 0) return
    for (const { properties } of app.rootGraph.nodes) {
      properties.ue_properties ??= { version: '7.8', widget_ue_connectable: {} }
      properties.times_loaded = (properties.times_loaded ?? 0) + 1
    }
  },
  setup() {
    broadcastWhileSerializing()
    randomizeWhileSending()
    followGlobalSeed()
  }
})
