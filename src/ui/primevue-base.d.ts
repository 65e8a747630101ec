declare module '@primevue/core/base' {
  const Base: { setLoadedStyleName(name: string): void }
  export default Base
}
