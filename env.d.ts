// The packages run without Node's types. Bundlers replace this one expression.
declare const process: { env: { NODE_ENV?: string } }
