/**
 * All that Backtrail knows of particular nodes and packs. General rules come
 * first: an entry is for what a workflow's JSON alone must tell, as in a file
 * or an old version. CONTRIBUTING.md says how to add one.
 */

export interface NodeFacts {
  /** Its values from this index on only show results. The user cannot edit them. */
  resultsFrom?: number
  /** Its values repeat what is held elsewhere, so a load that drops one loses nothing. */
  holdsNoWork?: boolean
  /** The index of a value that the node works out from its others. */
  derivedValue?: number
  /** The names of values that older files have, and that a load converts or has no use for. */
  retiredValues?: string[]
  /** In older files, its values from this index on are results that it no longer stores. */
  retiredFrom?: number
  /** It takes its title from its first value as it loads. */
  titlesItself?: boolean
  /** The index of a seed that its widget's name does not give away. */
  seed?: number
  /** It writes its first value into the widgets that it is linked to. */
  isPrimitive?: boolean
  /** Nodes of this type read it by the name in their first value, and follow a new one. */
  getter?: string
  /** Each choice in `widget` makes all of the node's widgets anew, apart from `others`. */
  choice?: { widget: string; others: string[] }
  /** A property that gives each of its rows a further member. */
  rowOption?: { property: string; member: string }
}

/** By node type. */
const NODES = new Map<string, NodeFacts>([
  // ComfyUI
  ['CustomCombo', { derivedValue: 1 }],
  ['GetImageSize', { holdsNoWork: true }],
  ['ImageCompare', { holdsNoWork: true }],
  ['PreviewAny', { holdsNoWork: true }],
  ['PrimitiveNode', { holdsNoWork: true, isPrimitive: true }],
  // Custom-Scripts
  ['ShowText|pysssss', { resultsFrom: 0 }],
  ['StringFunction|pysssss', { resultsFrom: 5 }],
  // Easy-Use
  ['easy a1111Loader', { retiredFrom: 13 }],
  ['easy comfyLoader', { retiredFrom: 12 }],
  ['easy fullLoader', { retiredFrom: 18 }],
  ['easy getNode', { titlesItself: true }],
  ['easy globalSeed', { seed: 0, resultsFrom: 3 }],
  ['easy imageInterrogator', { retiredFrom: 2 }],
  ['easy setNode', { getter: 'easy getNode', titlesItself: true }],
  ['easy showAnything', { resultsFrom: 0 }],
  ['easy showTensorShape', { resultsFrom: 0 }],
  // KJNodes
  ['SetNode', { getter: 'GetNode' }],
  // essentials
  ['DisplayAny', { resultsFrom: 1 }],
  // rgthree
  ['Display Any (rgthree)', { resultsFrom: 0 }],
  ['Display Int (rgthree)', { resultsFrom: 0 }],
  ['Image Comparer (rgthree)', { resultsFrom: 0 }],
  [
    'Power Lora Loader (rgthree)',
    { rowOption: { property: 'Show Strengths', member: 'strengthTwo' } }
  ],
  ['Seed (rgthree)', { seed: 0, resultsFrom: 1 }],
  // use-everywhere. Its first load moves an old node's values into `ue_properties`.
  ['Anything Everywhere', { resultsFrom: 0 }],
  // VideoHelperSuite
  ['VHS_LoadVideo', { retiredValues: ['force_size'] }],
  ['VHS_LoadVideoFFmpeg', { retiredValues: ['force_size'] }],
  ['VHS_LoadVideoFFmpegPath', { retiredValues: ['force_size'] }],
  ['VHS_LoadVideoPath', { retiredValues: ['force_size'] }],
  [
    'VHS_VideoCombine',
    {
      retiredValues: ['crf'],
      choice: {
        widget: 'format',
        others: [
          'frame_rate',
          'loop_count',
          'filename_prefix',
          'pingpong',
          'save_output',
          'videopreview'
        ]
      }
    }
  ]
])

export function factsOf(nodeType: string): NodeFacts {
  return NODES.get(nodeType) ?? {}
}

/** By a widget's name: the member of its value that says which file it shows. */
export const RESULT_MEMBERS = new Map([
  // VideoHelperSuite
  ['audiopreview', 'params'],
  ['videopreview', 'params']
])

/** The choices of a list that a load gives a new name, by their old one. */
export const RENAMED_CHOICES = new Map<unknown, string>([
  // Easy-Use
  ['自定义 x 自定义', 'width x height (custom)']
])

/** Node properties that ComfyUI or a pack sets, and not the user. */
export const STAMPED_PROPERTIES = new Set([
  // ComfyUI
  'aux_id',
  'cnr_id',
  'proxyWidgetErrorQuarantine',
  'ver'
])

export interface SettingsProperty {
  /** The members that the pack keeps for itself. */
  stamps: string[]
  /** The members that used to be properties of their own. A load moves them in. */
  moved: string[]
}

/**
 * Node properties that hold a pack's settings among defaults and stamps. A
 * setting that is false, 0 or empty is at its default.
 */
export const SETTINGS_PROPERTIES = new Map<string, SettingsProperty>([
  // use-everywhere
  [
    'ue_properties',
    {
      stamps: ['version', 'next_input_index'],
      moved: ['widget_ue_connectable', 'group_restricted', 'color_restricted']
    }
  ]
])

/** Members of a graph's `extra` that list the ids of links which were added for one run. */
export const RUN_LINK_LISTS = [
  // use-everywhere
  'links_added_by_ue'
]

/** Members of a graph's `extra` that are not settings. */
export const STAMPED_EXTRA = new Set([
  ...RUN_LINK_LISTS,
  // ComfyUI: the view, link routing, and what wrote the file
  'comfy_fork_version',
  'ds',
  'frontendVersion',
  'linearMode',
  'linkExtensions',
  'linkPresentation',
  'node_versions',
  'prompt',
  'reroutes',
  'workflowRendererVersion',
  // use-everywhere
  'ue_links',
  // VideoHelperSuite
  'VHS_KeepIntermediate',
  'VHS_MetadataImage',
  'VHS_latentpreview',
  'VHS_latentpreviewrate'
])
