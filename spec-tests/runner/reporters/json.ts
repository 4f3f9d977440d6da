import { jsonReport } from '../views/json.js';
import type { Reporter } from './reporter.js';

export { jsonDocument, subjectFields } from '../views/json.js';

export const json: Reporter = (runs, { comparisons }) => jsonReport(runs, comparisons);
