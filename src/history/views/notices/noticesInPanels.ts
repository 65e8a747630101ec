import { ref } from 'vue'

/** While a panel shows the storage notice, the floating one stays away. */
export const noticesInPanels = ref(0)
