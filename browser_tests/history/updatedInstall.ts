/** A ComfyUI folder with three small packs and a model, before and after an update. */
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const modelPath = 'models/loras/look.safetensors'

function nodeSource(name: string, inputs: string, body: string) {
  return `
import folder_paths

class Node:
    FUNCTION = "run"
    RETURN_TYPES = ("IMAGE",)

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {"image": ("IMAGE",), ${inputs}}}

    def run(self, image, **values):
        ${body}

NODE_CLASS_MAPPINGS = {"${name}": Node}
`
}

const filter = (body: string) =>
  nodeSource(
    'Filter',
    '"look": (folder_paths.get_filename_list("loras"),)',
    body
  )

const version = (number: string) =>
  `[project]\nname = "pack"\nversion = "${number}"\n`

const before = {
  [modelPath]: 'x'.repeat(2000),
  'custom_nodes/Filters/pyproject.toml': version('3.1.4'),
  'custom_nodes/Filters/__init__.py': filter('return (image,)'),
  'custom_nodes/Extras/__init__.py': nodeSource('Extra', '', 'return (image,)'),
  'custom_nodes/Speedup/pyproject.toml': version('1.0'),
  'custom_nodes/Speedup/__init__.py': 'NODE_CLASS_MAPPINGS = {}'
}

const packages = ['alpha', 'beta', 'gamma', 'delta'].map((name) => [
  `custom_nodes/Speedup/site/${name}-1.0.dist-info/METADATA`,
  `Name: ${name}\nVersion: 1.0\n`
])

/** Speedup also stands in for pip: it brings four packages and renumbers torch. */
const after = {
  [modelPath]: 'x'.repeat(3000),
  'custom_nodes/Filters/pyproject.toml': version('3.2.0'),
  'custom_nodes/Filters/__init__.py': filter('return (image.missing,)'),
  'custom_nodes/Extras/__init__.py': 'import a_missing_requirement',
  'custom_nodes/Speedup/pyproject.toml': version('2.0'),
  'custom_nodes/Speedup/__init__.py': `
import os, sys, torch, comfy.utils

sys.path.append(os.path.join(os.path.dirname(__file__), "site"))
torch.__version__ = type(torch.__version__)("99.0")

def faster_upscale(samples, width, height):
    """ComfyUI has since given it more parameters."""

comfy.utils.common_upscale = faster_upscale
NODE_CLASS_MAPPINGS = {}
`,
  ...Object.fromEntries(packages)
}

export function writeInstall(base: string, state: 'before' | 'after') {
  for (const [path, text] of Object.entries({ before, after }[state])) {
    mkdirSync(dirname(join(base, path)), { recursive: true })
    writeFileSync(join(base, path), text)
  }
}

/** Image → a node of this type, with the id 2 → Preview. */
export function workflowThrough(
  type: string,
  values: unknown[] = [],
  input = 'image'
) {
  const node = (id, type, widgets_values, inputName?: string) => ({
    id,
    type,
    pos: [id * 300 - 300, 60],
    size: [250, 130],
    flags: {},
    order: id,
    mode: 0,
    properties: {},
    widgets_values,
    inputs: inputName ? [{ name: inputName, type: 'IMAGE', link: id - 1 }] : [],
    outputs: id < 3 ? [{ name: 'IMAGE', type: 'IMAGE', links: [id] }] : []
  })
  return {
    id: crypto.randomUUID(),
    last_node_id: 3,
    last_link_id: 2,
    nodes: [
      { ...node(1, 'EmptyImage', [64, 48, 1, 0]), title: 'Image' },
      { ...node(2, type, values, input), title: 'Middle' },
      node(3, 'PreviewImage', [], 'images')
    ],
    links: [1, 2].map((id) => [id, id, 0, id + 1, 0, 'IMAGE']),
    groups: [],
    extra: { ds: { scale: 1, offset: [430, 100] } },
    version: 0.4
  }
}
