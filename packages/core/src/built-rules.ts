// The rules that each target has a copy of, so that a built package can hold them once.

export * from 'vdtree-rules'
