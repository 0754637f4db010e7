import { createComponent, EnvironmentInjector, reflectComponentType } from '@angular/core'
import type { ComponentRef, EmbeddedViewRef, Type } from '@angular/core'
import { h, Portal, useState } from 'vdtree'
import { guestNode } from 'vdtree-embedding'
import { TreeNode, type ComponentTag, type Props } from 'vdtree/target'
import { viewOf, type Source } from './guests'
import { isServer } from './place'

/** The tag that shows an Angular component in a tree. The props that are not its inputs are lent to its element. */
export function standIn(component: object): ComponentTag {
  const mirror = reflectComponentType(component as Type<unknown>)
  if (!mirror) return component as ComponentTag
  const names = mirror.inputs.map(({ templateName }) => templateName)
  const source: Source = {
    open([first, holder], views, outlet) {
      let made: ComponentRef<unknown>
      function write([inputs]: unknown[]): void {
        for (const [name, value] of Object.entries(inputs as Props)) made.setInput(name, value)
      }
      return viewOf(
        views,
        outlet,
        (elementInjector) => {
          const environmentInjector = views.injector.get(EnvironmentInjector)
          made = createComponent(mirror.type, {
            environmentInjector,
            elementInjector,
            projectableNodes: holder ? [[holder as Node]] : [],
          })
          made.location.nativeElement.setAttribute('ngSkipHydration', '')
          write([first])
          return made.hostView as EmbeddedViewRef<unknown>
        },
        write,
        views.injector,
      )
    },
  }
  const tag: ComponentTag = ({ children, ...props }) => {
    const [holder] = useState(() => (isServer() ? undefined : document.createElement('slot')))
    const entries = Object.entries(props)
    const pick = (isInput: boolean): Props =>
      Object.fromEntries(entries.filter(([name]) => names.includes(name) === isInput))
    const node = guestNode(source, [pick(true), holder])
    return [
      new TreeNode(
        'component',
        node.tag as ComponentTag,
        { ...node.props, ...pick(false) },
        undefined,
        undefined,
      ),
      holder && children !== undefined && h(Portal, { to: holder }, children as never),
    ]
  }
  tag.displayName = ''
  return tag
}
