/** @jsxImportSource solid-js */
import { createSignal, lazy, Show } from 'solid-js'
import { createAsync, Suspense } from 'solid-version'
import { Card, Link, Named, Naming, Rating } from 'ui/solid'

const Anchor = (props) => <a href={props.to}>{props.children}</a>

function Route(props) {
  const data = createAsync(() => true, props.load)
  return (
    <>
      <Link as={Anchor}>{data()}</Link>
      <Naming name={data()}>
        <Named />
      </Naming>
      <Named />
      <Rating defaultValue={0} />
    </>
  )
}

/** The same route in each place that a boundary can have. With `code`, the route is lazy, and waits for it. */
export function App(props) {
  const { load, code } = props
  const Page = code ? lazy(() => code.then(() => ({ default: Route }))) : Route
  const [step, setStep] = createSignal(0)
  const Outlet = () => (
    <Show when={step() !== 1} fallback={<p>other</p>}>
      <Page load={load} />
    </Show>
  )
  const Waiting = () => (
    <Suspense fallback={<p>wait</p>}>
      <Outlet />
    </Suspense>
  )
  const shapes = [
    () => (
      <Suspense fallback={<p>wait</p>}>
        <Naming name="A">
          <Outlet />
        </Naming>
      </Suspense>
    ),
    () => (
      <Naming name="A">
        <Waiting />
      </Naming>
    ),
    () => (
      <Card name="A">
        <Waiting />
      </Card>
    ),
    () => (
      <Card name="B">
        <Naming name="A">
          <Waiting />
        </Naming>
      </Card>
    ),
    () => (
      <Naming name="A">
        <div>
          <Waiting />
        </div>
      </Naming>
    ),
  ]
  return (
    <div>
      <button onClick={() => setStep(step() + 1)}>Next</button>
      {shapes.map((Shape) => (
        <section>
          (
          <Show when={step() < 3}>
            <Shape />
          </Show>
          )
        </section>
      ))}
    </div>
  )
}
