import { defineComponent, mergeProps, useId, type PropType } from 'vue'

type Attributes = Record<string, unknown>

/**
 * The build gives PrimeVue's components this base in place of their own, which
 * is mostly about themes. Even unstyled, that one writes style elements under
 * the very names that the host's copy of PrimeVue uses.
 */
export default defineComponent({
  props: {
    /** The attributes of each part of the component, by its name. */
    pt: { type: Object as PropType<Record<string, Attributes>>, default: null },
    unstyled: { type: Boolean, default: true }
  },
  beforeCreate() {
    Object.assign(this, { $id: useId() })
  },
  methods: {
    /** A part's class in the theme. */
    cx: (): undefined => undefined,
    /** A part's attributes. The components find their parts by the first. */
    ptm(part: string): Attributes {
      return { 'data-pc-section': part.toLowerCase(), ...this.pt?.[part] }
    },
    /** The same, for the part that takes the component's own attributes. */
    ptmi(part: string): Attributes {
      return mergeProps(this.$attrs, this.ptm(part))
    }
  }
})
