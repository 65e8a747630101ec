/** See scripts/build/inlineWorker.ts. */
declare module '*?worker-source' {
  const source: string
  export default source
}
