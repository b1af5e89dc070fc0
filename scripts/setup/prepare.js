// npm runs this after `npm install`, but also for `npm pack` and `npm link`, which install nothing.
import { install, run } from './steps.js';

try {
  import.meta.resolve('esbuild');
} catch {
  install();
}
run('node scripts/setup/compile.js --declarations');
