import { javascript } from '@codemirror/lang-javascript'
import { lintGutter, setDiagnostics } from '@codemirror/lint'
import { oneDark } from '@codemirror/theme-one-dark'
import { basicSetup, EditorView } from 'codemirror'
import type { Problem } from './messages'

export interface Editor {
  dom: HTMLElement
  /** Replaces the text, which is no edit. */
  load(source: string): void
  mark(problem: Problem | null): void
}

/** Tab is left to the browser, so that the keyboard can leave. */
export function createEditor(onEdit: (source: string) => void): Editor {
  let isLoading = false
  const view = new EditorView({
    extensions: [
      basicSetup,
      javascript({ jsx: true, typescript: true }),
      // Darker than the theme's own, on which its colours have too little contrast.
      EditorView.theme({ '&, .cm-gutters': { backgroundColor: '#14162a' } }, { dark: true }),
      oneDark,
      lintGutter(),
      EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && !isLoading && onEdit(state.doc.toString()),
      ),
    ],
  })
  return {
    dom: view.dom,
    load(insert) {
      isLoading = true
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } })
      isLoading = false
    },
    mark(problem) {
      const { doc } = view.state
      const line = problem?.at && doc.line(Math.min(problem.at.line, doc.lines))
      const marks = line
        ? [
            {
              from: Math.min(line.from + problem.at!.column, line.to),
              to: line.to,
              severity: 'error' as const,
              message: problem.message,
            },
          ]
        : []
      view.dispatch(setDiagnostics(view.state, marks))
    },
  }
}
