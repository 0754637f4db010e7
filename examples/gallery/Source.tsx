const TOKENS =
  /(\/\/.*|\/\*[^]*?\*\/)|('[^'\n]*'|"[^"\n]*"|`[^`]*`)|(<\/?[A-Za-z][\w.]*)|\b(import|export|from|const|let|function|return|interface|type|if|else|for|of|new|as|null|true|false)\b/g
const KINDS = ['comment', 'string', 'tag', 'keyword']

/** Source code, with just enough colour. */
export function Source({
  file,
  code,
  link,
}: {
  file: string
  code: string
  link: string | undefined
}) {
  // Splitting gives the plain text, and then one entry for each group of the pattern.
  const pieces = code.split(TOKENS).map((text, index) => {
    const kind = KINDS[(index % (KINDS.length + 1)) - 1]
    return text && kind ? <span class={kind}>{text}</span> : text
  })
  return (
    <figure class="source">
      <figcaption>
        {file}
        {link && (
          <a href={link} aria-label={`Edit ${file}`}>
            Edit
          </a>
        )}
      </figcaption>
      <pre tabindex={0}>{pieces}</pre>
    </figure>
  )
}
