packages:
  - packages/*
  - apps/*
  - examples
  - bench
  - e2e
  - e2e/previous

# A bare clone installs itself on the first `pnpm <script>`.
verifyDepsBeforeRun: install

# Lets scripts set variables on Windows too.
shellEmulator: true

allowBuilds:
  # Scripts run on this Node, whatever the machine has.
  node: true
  protobufjs: false
  autoevals: false

catalog:
  "@ai-sdk/openai-compatible": ^3.0.103
  "@earendil-works/pi-agent-core": ^1.10.0
  "@earendil-works/pi-ai": ^1.10.0
  "@openai/agents": ^0.20.0
  "@types/node": ^24.0.0
  ai: ^7.1.5
  fast-check: ^5.0.1
  node: ^24.11.0
  openai: ^7.74.1
  tsdown: ^0.23.9
  typescript: ^7.1.2
  vitest: ^5.1.2
  zod: ^4.6.7

permissions:
  ai:
    skills: false
  tsdown:
    skills: false
