// Runs anew for each test file. Other helpers are loaded only once in a worker, so they add no hooks.
import { afterAll } from 'vitest';
import { removeTempFolders } from './files.js';

afterAll(removeTempFolders);
