// What the built page shows while the app's code is still on its way.
import { build, runnerImport, type Rolldown } from 'vite';

const FOLDER = './src/ui/shell/first-screen';

export async function firstScreenTemplates(): Promise<string> {
  const { module } = await runnerImport<{ renderTemplates: () => string }>(`${FOLDER}/templates.tsx`, {
    logLevel: 'warn',
  });
  return module.renderTemplates();
}

/** The inline script that chooses among the templates. */
export async function firstScreenScript(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      rolldownOptions: {
        input: `${FOLDER}/show.ts`,
        output: { format: 'iife' },
        treeshake: { moduleSideEffects: false },
      },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}
