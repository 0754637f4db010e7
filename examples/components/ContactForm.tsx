/** @jsxImportSource vdtree */
import { useId, withState } from 'vdtree'

const blank = {
  name: '',
  seats: 1 as number | null,
  urgency: 2,
  topic: 'Sales',
  days: ['Mon'],
  reply: 'email',
  extras: [] as string[],
  message: '',
  copy: true,
  preview: false,
}

export const ContactForm = withState(blank, (form) => {
  const group = useId()
  return (
    <form class="stack" onsubmit={(event) => event.preventDefault()}>
      <label>
        Name <input value={form.bind((f) => f.name)} />
      </label>
      <label>
        Seats <input type="number" min={1} value={form.bind((f) => f.seats)} />
      </label>
      <label>
        Urgency <input type="range" max={4} value={form.bind((f) => f.urgency)} />
      </label>
      <label>
        Topic
        <select value={form.bind((f) => f.topic)}>
          {['Sales', 'Support', 'Press'].map((topic) => (
            <option>{topic}</option>
          ))}
        </select>
      </label>
      <label>
        Days
        <select multiple size={3} value={form.bind((f) => f.days)}>
          {['Mon', 'Tue', 'Wed'].map((day) => (
            <option>{day}</option>
          ))}
        </select>
      </label>
      <div class="row">
        {['email', 'phone'].map((way) => (
          <label>
            <input type="radio" name={group} value={way} checked={form.bind((f) => f.reply)} />
            {way}
          </label>
        ))}
        {['demo', 'quote'].map((extra) => (
          <label>
            <input type="checkbox" value={extra} checked={form.bind((f) => f.extras)} />
            {extra}
          </label>
        ))}
      </div>
      <label>
        Message <textarea value={form.bind((f) => f.message)} />
      </label>
      <div class="row">
        <label>
          <input type="checkbox" checked={form.bind((f) => f.copy)} />
          Send me a copy
        </label>
        <button type="reset">Reset</button>
      </div>
      <details open={form.bind((f) => f.preview)}>
        <summary>State</summary>
        <pre>{JSON.stringify(form.get(), null, 1)}</pre>
      </details>
    </form>
  )
})
