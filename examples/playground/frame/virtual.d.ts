declare module 'virtual:playground-frame' {
  const script: string
  export default script
}
