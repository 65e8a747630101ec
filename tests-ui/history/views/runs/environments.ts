export const pack = (version = '1.0', more = {}) => ({
  version,
  commit: null,
  loaded: true,
  nodes: 3,
  ...more
})

export const model = (more = {}) => ({
  folder: 'checkpoints',
  name: 'sd/a.safetensors',
  size: 2_000_000,
  modified: Date.UTC(2026, 0, 5, 12),
  nodes: ['1'],
  ...more
})

/** `packs` and `packages` add to the usual ones. */
export function environment({ packs = {}, packages = {}, ...more } = {}) {
  return {
    comfyui: '0.30.0',
    commit: null,
    frontend: '1.47.12',
    backtrail: '0.1.0',
    python: '3.11.2',
    torch: '2.9.0+cu128',
    device: 'cpu',
    flags: ['--cpu', '--reserve-vram 1.0'],
    packs: {
      Samplers: pack('3.1.4'),
      Loaders: pack(),
      Unused: pack(),
      ...packs
    },
    packages: { numpy: '1.26.4', rich: '13.0', torch: '2.9.0', ...packages },
    nodePacks: { Loader: 'Loaders', Sampler: 'Samplers', Aside: 'ComfyUI' },
    files: [model()],
    ...more
  }
}
