import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/browser/**', 'tests/bundles/**'],
    globalSetup: ['tests/support/folders.ts', 'tests/support/iam/check.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // The service makes much short-lived garbage, which a large young generation collects less often.
    execArgv: [
      '--disable-warning=ExperimentalWarning',
      '--min-semi-space-size=64',
      '--max-semi-space-size=64',
    ],
    // `npm run synth` validates the template, which takes seconds.
    env: { AWS_EC2_METADATA_DISABLED: 'true', CDK_VALIDATION: 'false', CDK_DISABLE_STACK_TRACE: '1' },
    // Node runs the TypeScript itself, and each worker loads the service once for all its files.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    isolate: false,
    // One commit always gives one result. `npm test -- --sequence.seed=N` tries another order.
    sequence: { shuffle: { files: true, tests: true }, seed: 1 },
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
