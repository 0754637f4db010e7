/** Whether an element can have a lasting state that an event reports. */
export function hasLastingEvents(name: string, props: { popover?: unknown }): boolean {
  return /^(img|audio|video|dialog|details)$/.test(name) || !!props.popover
}
