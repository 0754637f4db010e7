/** Browsers skip controls and spaces before a URL, and tabs and line breaks anywhere in it. */
function isScript(url: string): boolean {
  const first = url.charCodeAt(0)
  if (first > 32 && (first | 32) !== 106) return false // Not `j`: the common case, without a regex.
  return /^[\0- ]*javascript:/i.test(url.replace(/[\t\n\r]/g, ''))
}

/** The URL, or one that goes nowhere if it would run a script. */
export function inertUrl(url: string, attribute: string): string {
  const unsafe = attribute === 'values' ? url.split(';').some(isScript) : isScript(url)
  return unsafe ? 'about:blank#blocked' : url
}
