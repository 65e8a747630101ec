import { registerExtension } from '@/host/extension'

registerExtension({})
