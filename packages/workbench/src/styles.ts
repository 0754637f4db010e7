export const PANES = `
.vdtree-panes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(var(--pane-width, 210px), 100%), 1fr)); gap: 12px }
.vdtree-pane { min-width: 0; padding: 10px 14px 14px; border: 1px solid #8884; border-radius: 10px; background: Canvas }
.vdtree-pane > h3 { margin: 0 0 8px; color: var(--host, #5b6075); font: 700 11px/1.5 system-ui, sans-serif; letter-spacing: 0.08em; text-transform: uppercase }
.vdtree-pane[data-host='Vanilla'] { --host: #7a6400 }
.vdtree-pane[data-host='React'] { --host: #087ea4 }
.vdtree-pane[data-host='Svelte'] { --host: #c73000 }
.vdtree-pane[data-host='Vue'] { --host: #267a54 }
.vdtree-pane[data-host='Solid'] { --host: #2c4f9c }
.vdtree-pane[data-host='Angular'] { --host: #c3002f }
.vdtree-pane[data-host='Custom element'] { --host: #7b3fb8 }
.vdtree-printed { margin-top: 8px; color: #5b6075; font-size: 12px; overflow-wrap: anywhere }
.vdtree-error { margin: 0; color: #bf2438; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
`

/** In a layer, so that the author's CSS wins. */
export const PAGE = `@layer {
body { margin: 0; background: #f4f5f9; font: 15px/1.5 system-ui, sans-serif }
.vdtree-page { max-width: 1700px; margin: auto; padding: 8px 20px 40px }
.vdtree-page > section > h2 { margin: 24px 0 10px; font-size: 19px }
.vdtree-page > section > h2 small { margin-left: 6px; color: #5b6075; font-size: 14px; font-weight: 400 }
}`

const added = new Set<string>()

export function addStyles(css: string): void {
  if (added.size < added.add(css).size)
    document.head.prepend(Object.assign(document.createElement('style'), { textContent: css }))
}
