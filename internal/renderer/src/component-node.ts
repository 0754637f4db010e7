import {
  TreeNode,
  type ComponentNode,
  type ComponentTag,
  type Key,
  type Props,
} from 'vdtree/target'
import { withDefaults } from 'vdtree-rules'

/** The node for a tag that is known to be one of vdtree's components. It owns `props` from here on. */
export function componentNode(tag: ComponentTag, props: Props, key?: Key): ComponentNode {
  if (tag.defaultProps) props = withDefaults(props, tag.defaultProps)
  return new TreeNode('component', tag, props, props.children, key)
}
