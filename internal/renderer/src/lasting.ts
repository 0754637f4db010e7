/** Whether an element may have loaded, failed or toggled before hydration, so that its handler has missed the event. */
export function hasLastingEvents(name: string, props: { popover?: unknown }): boolean {
  return /^(img|audio|video|dialog|details)$/.test(name) || !!props.popover
}
