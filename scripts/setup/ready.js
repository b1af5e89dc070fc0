// Brings a checkout to the point where build/ runs, doing only what is out of date.
import { compiledStamp, installedStamp, isCurrent } from './stamps.js';
import { install, run } from './steps.js';

if (!isCurrent(installedStamp)) install();
if (!isCurrent(compiledStamp)) run('node scripts/setup/compile.js');
