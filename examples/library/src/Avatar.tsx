import { createContext, useCollection, useCollectionItem, useContext } from 'vdtree'
import type { Child, Collection } from 'vdtree'
import './avatar.css'

const Group = createContext<{ avatars: Collection; max: number } | null>(null)

/** A row of avatars, with a count in the place of those past `max`. */
export function AvatarGroup({ max = 4, children }: { max?: number; children?: Child }) {
  const avatars = useCollection()
  const more = avatars.get().length - max
  return (
    <div class="ui-avatars">
      <Group.Provider value={{ avatars, max }}>{children}</Group.Provider>
      {more > 0 && <span class="ui-avatar ui-more">+{more}</span>}
    </div>
  )
}

/** A person's initial. */
export function Avatar({ name }: { name: string }) {
  const group = useContext(Group)
  const { ref, index } = useCollectionItem(group?.avatars)
  return (
    <span
      ref={ref}
      class="ui-avatar"
      role="img"
      aria-label={name}
      hidden={!!group && index >= group.max}
    >
      {[...name][0]}
    </span>
  )
}
