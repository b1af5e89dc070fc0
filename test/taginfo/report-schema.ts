import { Ajv } from 'ajv';
import { packagePath } from '../../scripts/support/paths.js';
import { readJson } from '../helpers/files.js';

// The schema allows members of later versions; today's report must have none that it omits.
const closed = JSON.parse(
  JSON.stringify(readJson(packagePath('schema/taginfo-report.schema.json'))),
  (_, part) => (part?.properties ? { ...part, additionalProperties: false } : part),
);
const validate = new Ajv({ allowUnionTypes: true }).compile(closed);

export const reportSchemaErrors = (report: unknown) => (validate(report) ? [] : validate.errors);
