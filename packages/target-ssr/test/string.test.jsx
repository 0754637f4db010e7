import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { createState, h, Suspense } from 'vdtree'
import { toHtmlString, toHtmlStringAsync } from 'vdtree-ssr'
import { expect, test, vi } from 'vitest'

test('attributes keep their order and are double-quoted, with no marker, slash or whitespace', () => {
  const tree = (
    <p title="t" id={1} class="c">
      a{1}
      <img src="#" />
      <button disabled />
    </p>
  )
  expect(toHtmlString(tree)).toBe(
    '<p title="t" id="1" class="c">a1<img src="#"><button disabled></button></p>',
  )
})

test('a text of any length is parsed back as it was, in an element and in an attribute', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaa &<>"\r'), maxLength: 100, size: 'max' })
  fc.assert(
    fc.property(text, (title) => {
      const html = toHtmlString(<b title={title}>{title}</b>)
      const [{ attrs, childNodes }] = parseFragment(html).childNodes
      expect([attrs[0].value, childNodes[0]?.value ?? '']).toEqual([title, title])
      expect(html.match(/[<>]/g)).toHaveLength(4)
    }),
    { numRuns: 2000 },
  )
})

test('a style object prints as declarations, and a style string as given', () => {
  expect(
    toHtmlString([<p style={{ color: 'red', borderColor: 'red' }} />, <p style="color:red" />]),
  ).toBe('<p style="color: red;border-color: red;"></p><p style="color:red"></p>')
})

test('bound fields print their state', () => {
  const state = createState('b')
  expect(
    toHtmlString([
      <select value={state.bind()}>
        <option>a</option>
        <option value="b">B</option>
      </select>,
      <textarea value={state.bind()} />,
      <input value={state.bind()} id="x" />,
    ]),
  ).toBe(
    '<select><option>a</option><option value="b" selected>B</option></select><textarea>b</textarea><input value="b" id="x">',
  )
})

test('an async component leaves the fallback, and its rejection stays quiet', async () => {
  const Failing = () => Promise.reject(new Error('late'))
  expect(
    toHtmlString(
      <Suspense fallback="wait">
        a<Failing />
      </Suspense>,
    ),
  ).toBe('<!--vd?-->wait<!--/vd?-->')
  await new Promise((resolve) => setTimeout(resolve))
})

test('an idPrefix that could break out of a comment is refused', () => {
  expect(() => toHtmlString('', { idPrefix: '-->' })).toThrow('idPrefix may hold')
})

const PIECES = [
  '<',
  '>',
  '"',
  "'",
  '&',
  '&amp;',
  '</',
  '<!--',
  '-->',
  ']]>',
  '<![CDATA[',
  '\r',
  '\n',
  ' ',
  '=',
  '/',
  ';',
  ':',
  '(',
  ')',
  '\\',
  '{',
  '}',
  '/*',
  'url(',
  '<script>',
  '</script>',
  '</SCRIPT ',
  '</style>',
  '</textarea>',
  '</title>',
  '</svg>',
  '</select>',
  '</noscript>',
  '<img src=x onerror=a>',
  'javascript:',
  'onclick',
  'a',
  'svg',
]
const hostile = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES), weight: 5 },
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { maxLength: 6 },
  )
  .map((pieces) => pieces.join('').replaceAll('\0', ''))

/** Parsed HTML as nested arrays of the name, the attributes and the children. */
function structure(node) {
  if (!node.tagName) return node.nodeName === '#text' ? node.value : node.nodeName
  return [
    node.tagName,
    Object.fromEntries(
      node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    ),
    ...node.childNodes.map(structure),
  ]
}

const parse = (html) => parseFragment(html).childNodes.map(structure)
const texts = (text) => (text ? [text] : [])
const options = { seed: 2026, numRuns: 2000 }

for (const [name, render] of Object.entries({ toHtmlString, toHtmlStringAsync })) {
  test(`${name}: any text and attribute value comes back as it went in`, async () => {
    await fc.assert(
      fc.asyncProperty(hostile, hostile, async (a, b) => {
        const inside = (tag) => h(tag, { lang: b }, a, b)
        const expected = (tag) => [tag, { lang: b }, ...texts(a + b)]
        const [plain, foreign] = [
          ['p', 'pre', 'textarea', 'title', 'option'],
          ['text', 'style', 'script', 'title'],
        ]
        expect(
          parse(
            await render([
              plain.map(inside),
              <svg>{foreign.map(inside)}</svg>,
              <math>{inside('style')}</math>,
              <textarea value={a} />,
            ]),
          ),
        ).toEqual([
          ...plain.map(expected),
          ['svg', {}, ...foreign.map(expected)],
          ['math', {}, expected('style')],
          ['textarea', {}, ...texts(a)],
        ])
      }),
      options,
    )
  })

  test(`${name}: no text gets out of script or style, and JSON in a script keeps its meaning`, async () => {
    await fc.assert(
      fc.asyncProperty(hostile, hostile, async (a, b) => {
        const Text = () => b
        const code = [
          <script>
            {a}
            <Text />
          </script>,
          <style>
            {a}
            <Text />
          </style>,
          h('STYLE', null, a, b),
        ]
        const parsed = parse(
          await render([
            code,
            <svg>
              <foreignObject>{code}</foreignObject>
            </svg>,
            <noscript>{code}</noscript>,
            <select>{code}</select>,
            <script>{JSON.stringify(a + b)}</script>,
          ]),
        )
        const names = (nodes) =>
          nodes.filter(Array.isArray).flatMap(([tag, , ...children]) => [tag, ...names(children)])
        expect(names(parsed).join(' ')).toMatch(
          /^script style style svg foreignObject script style style noscript select script( style style)? script$/,
        )
        expect(JSON.parse(parsed.at(-1)[2])).toBe(a + b)
      }),
      options,
    )
  })
}

test('any tag or attribute name is an error, or gives one element with no handler', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  let accepted = 0
  fc.assert(
    fc.property(hostile, fc.boolean(), (name, asTag) => {
      let html
      try {
        html = toHtmlString(asTag ? h(`x${name}`) : h('x', { [name]: 'v' }))
      } catch (error) {
        expect(error.message).toMatch(/not a valid (tag|attribute) name/)
        return
      }
      accepted++
      const [[tag, attributes, ...children], ...rest] = parse(html)
      expect([tag.length, children, rest]).toEqual([asTag ? name.length + 1 : 1, [], []])
      expect(Object.values(attributes)).toEqual(asTag || /^on./i.test(name) ? [] : ['v'])
    }),
    options,
  )
  expect(accepted).toBeGreaterThan(100)
  warn.mockRestore()
})

test('no URL comes out as a script', () => {
  const noise = fc.constantFrom('', '', '', '\t', '\n', '\r', ' ', '\x01', '\x1f')
  const disguised = fc
    .tuple(
      fc.array(noise, { minLength: 11, maxLength: 11 }),
      fc.mixedCase(fc.constant('javascript:')),
      hostile,
    )
    .map(([gaps, word, rest]) => [...word].map((letter, at) => gaps[at] + letter).join('') + rest)
  fc.assert(
    fc.property(fc.oneof(disguised, hostile), (url) => {
      const [[, { href }], [, , [, link]]] = parse(
        toHtmlString([
          <a href={url} />,
          <svg>
            <a xlinkHref={url} />
          </svg>,
        ]),
      )
      const isScript = URL.canParse(url) && new URL(url).protocol === 'javascript:'
      if (isScript)
        expect([href, link['xlink:href']]).toEqual(['about:blank#blocked', 'about:blank#blocked'])
      else expect([url, 'about:blank#blocked']).toContain(href)
    }),
    options,
  )
})

test('no style name or value gets out of its attribute', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  fc.assert(
    fc.property(hostile, hostile, (name, value) => {
      const parsed = parse(
        toHtmlString([
          <p style={{ [name]: value, color: value, top: 0 }} />,
          <p style={`${value};`} />,
        ]),
      )
      expect(parsed).toEqual([
        ['p', { style: expect.stringMatching(/top: 0px;$/) }],
        ['p', { style: `${value};` }],
      ])
    }),
    options,
  )
  warn.mockRestore()
})
