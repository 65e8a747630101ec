/** A canvas cannot read the CSS tokens. These show on a dark and a light one. */
const colours = {
  error: '#e03131',
  warning: '#c76a00',
  note: '#6f7d8c',
  flash: '#1a85f0'
}

export type MarkTone = keyof typeof colours

const pillHeight = 22
/** The host's badges sit on top of a node, and the ring goes round them. */
const badgeRoom = 14

/** Paints a ring around a box, with a count on it unless that is 0. */
export function paintMark(
  context: CanvasRenderingContext2D,
  box: ArrayLike<number>,
  scale: number,
  tone: MarkTone,
  count: number
): void {
  const [x = 0, y = 0, width = 0, height = 0] = Array.from(box)
  // Zoomed far out, a mark keeps a size that can still be seen.
  const unit = Math.max(1, 0.6 / scale)
  // Clear of the host's own rings for selection and errors, and of each other.
  const gap = 10 + (tone === 'flash' ? 7 : 2) * unit

  context.save()
  context.globalAlpha = 1
  context.shadowColor = 'transparent'
  context.strokeStyle = context.fillStyle = colours[tone]
  context.lineWidth = 3 * unit
  context.setLineDash(tone === 'flash' ? [] : [9 * unit, 5 * unit])
  context.beginPath()
  const top = gap + badgeRoom
  context.roundRect(x - gap, y - top, width + 2 * gap, top + height + gap, 18)
  context.stroke()

  if (count > 0) {
    const label = `${tone === 'note' ? 'i' : '!'} ${count}`
    // Above the node, the host's toolbox would cover it.
    context.translate(x - gap, y)
    context.scale(unit, unit)
    context.font = 'bold 13px sans-serif'
    const pillWidth = context.measureText(label).width + 16
    context.beginPath()
    context.roundRect(6 - pillWidth, 0, pillWidth, pillHeight, pillHeight / 2)
    context.fill()
    context.fillStyle = '#fff'
    context.textAlign = 'center'
    context.textBaseline = 'middle'
    context.fillText(label, 6 - pillWidth / 2, pillHeight / 2 + 1)
  }
  context.restore()
}
