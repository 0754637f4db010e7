import type { Command } from '../command'

type Stage = 'vertex' | 'fragment'

/** The compiler's log, with the author's own line under each complaint. */
function explain(log: string, command: Command, stage: Stage): string {
  const own = command.options[stage].split(/\r?\n/)
  const problems = [...log.matchAll(/^ERROR: (\d+):(\d+): (.*)/gm)].map(
    ([, part, line, problem]) =>
      part === '0'
        ? `line ${line}: ${problem}\n    ${own[+line! - 1]?.trim() ?? ''}`
        : `a name in its props or context: ${problem}`,
  )
  return problems.join('\n') || log.trim()
}

export function createProgram(gl: WebGL2RenderingContext, command: Command): WebGLProgram {
  const program = gl.createProgram()
  const shaders = (['vertex', 'fragment'] as const).map((stage) => {
    const shader = gl.createShader(stage === 'vertex' ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!
    gl.shaderSource(shader, command.source(stage))
    gl.compileShader(shader)
    gl.attachShader(program, shader)
    return [stage, shader] as const
  })
  try {
    gl.linkProgram(program)
    // Each query blocks on the GPU, so the shaders' own status is read only if linking has failed.
    if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program
    const broken = shaders.find(([, shader]) => !gl.getShaderParameter(shader, gl.COMPILE_STATUS))
    const problem = broken
      ? `the ${broken[0]} shader of ${command.name} does not compile\n${explain(gl.getShaderInfoLog(broken[1]) ?? '', command, broken[0])}\n`
      : `the shaders of ${command.name} do not fit together: ${gl.getProgramInfoLog(program)}`
    gl.deleteProgram(program)
    throw new Error(`vdtree-webgl: ${problem.replace(/[\s\0]+$/, '')}`)
  } finally {
    for (const [, shader] of shaders) gl.deleteShader(shader)
  }
}
