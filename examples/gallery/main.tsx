import { renderToDom } from 'vdtree-dom'
import { SideBySide } from 'vdtree-workbench'
import { Checkout } from '../checkout/Checkout'
import { USES } from '../playground/uses'
import { Waves } from '../webgl/Waves'
import { exhibits, type Exhibit } from './exhibits'
import { Review } from './shared'
import { Source } from './Source'

const sources = import.meta.glob<string>(
  ['../components/*.tsx', './shared.tsx', '../checkout/flow.tsx', '../webgl/Waves.tsx'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
)

function Section({
  exhibit,
  file,
  isPrinted,
}: {
  exhibit: Exhibit
  file: string
  isPrinted?: boolean
}) {
  return (
    <section id={exhibit.name.replace(' ', '-')}>
      <h2>
        {exhibit.name} <small>{exhibit.about}</small>
      </h2>
      <div class="exhibit">
        <Source
          file={file.split('/').at(-1)!}
          code={sources[file]!}
          link={USES[exhibit.name] && `./playground/#example=${exhibit.name}`}
        />
        <SideBySide {...exhibit} printed={!!isPrinted} />
      </div>
    </section>
  )
}

const shared: Exhibit = {
  name: 'Shared state',
  about: 'One createState, live in every framework. Type in any of them.',
  tree: <Review />,
}

const checkout: Exhibit = {
  name: 'Checkout',
  about: 'JSX for logic: parallel look-ups, a retry and an error path drive one shared state.',
  tree: <Checkout />,
}

const waves: Exhibit = {
  name: 'Waves',
  about: 'WebGL 2: each tile is a component, and all of them are one draw call.',
  tree: <Waves />,
}

renderToDom(
  <>
    <header>
      <h1>vdtree</h1>
      <p>
        Write a component once. Use it in vanilla JS, React, Svelte, Vue, Solid, Angular, custom
        elements and server HTML.
      </p>
      <nav aria-label="Components">
        <a class="playground" href="./playground/">
          Playground
        </a>
        {[...exhibits, checkout, waves].map(({ name }) => (
          <a href={`#${name}`}>{name}</a>
        ))}
      </nav>
    </header>
    <main>
      <Section exhibit={shared} file="./shared.tsx" />
      {exhibits.map((exhibit) => (
        <Section exhibit={exhibit} file={`../components/${exhibit.name}.tsx`} isPrinted />
      ))}
      <Section exhibit={checkout} file="../checkout/flow.tsx" />
      <Section exhibit={waves} file="../webgl/Waves.tsx" />
    </main>
    <footer>
      Whole apps: <a href="./apps/vanilla/">vanilla</a>, <a href="./apps/react/">React</a>,{' '}
      <a href="./apps/svelte/">Svelte</a>, <a href="./apps/vue/">Vue</a>
    </footer>
  </>,
  document.getElementById('gallery'),
)
