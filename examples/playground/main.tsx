import { createState, type Child } from 'vdtree'
import { renderToDom } from 'vdtree-dom'
import { Tab, TabList, TabPanel, Tabs } from '../components/Tabs'
import { createEditor } from './editor'
import { fromFragment, toFragment } from './link'
import { frame, problem, result, run } from './session'
import { USES } from './uses'

const PAUSE = 150

/** The example that is open, until it is edited. */
const example = createState('')
let timer: number | undefined

const editor = createEditor((source) => {
  clearTimeout(timer)
  example.set('')
  const own = (timer = window.setTimeout(async () => {
    run(source)
    const fragment = await toFragment(source)
    if (own === timer) history.replaceState(null, '', fragment)
  }, PAUSE))
})
problem.subscribe(editor.mark)

async function open(): Promise<void> {
  clearTimeout(timer)
  timer = undefined
  try {
    const source = await fromFragment(location.hash)
    example.set(/^#example=(\w+)$/.exec(location.hash || '#example=Counter')?.[1] ?? '')
    editor.load(source)
    run(source)
  } catch (error) {
    problem.set({ message: (error as Error).message })
  }
}

function Problem(): Child {
  const { at, message } = problem.get() ?? {}
  return (
    <p class="problem" role="status">
      {message && (at ? `Line ${at.line}: ${message}` : message)}
    </p>
  )
}

function Result(): Child {
  const { html, compiled, lines } = result.get()
  return (
    <Tabs initial="hosts">
      <TabList label="Result">
        <Tab name="hosts">Hosts</Tab>
        <Tab name="html">Server HTML</Tab>
        <Tab name="compiled">Compiled</Tab>
        <Tab name="use">Usage</Tab>
      </TabList>
      <TabPanel name="hosts">{frame}</TabPanel>
      <TabPanel name="html">
        <pre>{html}</pre>
      </TabPanel>
      <TabPanel name="compiled">
        <pre>{compiled}</pre>
      </TabPanel>
      <TabPanel name="use">
        {lines.map(([host, code]) => [<h2>{host}</h2>, <pre>{code}</pre>])}
      </TabPanel>
    </Tabs>
  )
}

renderToDom(
  <>
    <header>
      <h1>
        <a href="../">vdtree</a>
      </h1>
      <p>Type, and it runs in each host. The address shares it.</p>
      <label>
        Example
        <select value={example} onchange={() => (location.hash = `example=${example.get()}`)}>
          <option value="" disabled>
            Your own
          </option>
          {Object.keys(USES).map((name) => (
            <option>{name}</option>
          ))}
        </select>
      </label>
    </header>
    <main>
      <section aria-label="Editor">
        <div class="editor">{editor.dom}</div>
        <Problem />
      </section>
      <section class="result" aria-label="Result">
        <Result />
      </section>
    </main>
  </>,
  document.body,
)
addEventListener('hashchange', open)
void open()
