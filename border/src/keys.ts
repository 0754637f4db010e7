// By path, because core exports these to nobody. They hold no state, so a copy is as good.
export * from '../../packages/core/src/keys'
