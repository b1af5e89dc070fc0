import { Ajv, type ValidateFunction } from 'ajv';

/** The members that we read of each row of taginfo's replies, by endpoint. */
export interface Rows {
  'key/stats': { type: string; count: number };
  'tag/stats': { type: string; count: number };
  'key/values': { value: string; count: number; in_wiki: boolean | number };
  'key/combinations': { other_key: string; other_value?: undefined; together_count: number };
  'tag/combinations': { other_key: string; other_value: string; together_count: number };
  'key/wiki_pages': WikiPage;
  'tag/wiki_pages': WikiPage;
}

export interface WikiPage {
  lang: string;
  status?: string | null;
  tags_linked?: string[];
}

export type Endpoint = keyof Rows;

export interface Reply<E extends Endpoint> {
  data_until?: string;
  page?: number;
  rp?: number;
  total: number;
  data: Rows[E][];
}

const text = { type: 'string' };
const count = { type: 'integer', minimum: 0 };

function objectOf(required: object, optional: object = {}): object {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
  };
}

const listOf = (items: object): object => ({ type: 'array', items });
const stats = {
  ...listOf(objectOf({ type: text, count })),
  contains: objectOf({ type: { const: 'all' } }),
};
const wikiPages = listOf(
  objectOf({ lang: text }, { status: { type: ['string', 'null'] }, tags_linked: listOf(text) }),
);

const DATA: Record<Endpoint, object> = {
  'key/stats': stats,
  'tag/stats': stats,
  'key/values': listOf(objectOf({ value: text, count, in_wiki: { type: ['boolean', 'integer'] } })),
  'key/combinations': listOf(objectOf({ other_key: text, together_count: count })),
  'tag/combinations': listOf(
    objectOf({ other_key: text, other_value: text, together_count: count }),
  ),
  'key/wiki_pages': wikiPages,
  'tag/wiki_pages': wikiPages,
};

const ajv = new Ajv({ allowUnionTypes: true, meta: false, validateSchema: false });
const validators = new Map<Endpoint, ValidateFunction>();

/** The reply or, as words that can follow a colon, why `body` is none. */
export function parseReply<E extends Endpoint>(endpoint: E, body: string): Reply<E> | string {
  let reply: unknown;
  try {
    reply = JSON.parse(body);
  } catch {
    if (body.trim() === '') return 'the reply is empty';
    return /^\s*</.test(body)
      ? "the reply is a web page, not taginfo's JSON"
      : 'the reply is not valid JSON';
  }
  const validate =
    validators.get(endpoint) ??
    ajv.compile(
      objectOf(
        { total: count, data: DATA[endpoint] },
        { data_until: text, page: count, rp: { ...count, minimum: 1 } },
      ),
    );
  validators.set(endpoint, validate);
  if (!validate(reply)) {
    const fault = ajv.errorsText(validate.errors?.slice(-1), { dataVar: 'reply' });
    return `the reply is not in taginfo's format (${fault})`;
  }
  const { total, data, page = 1, rp = 0 } = reply as Reply<E>;
  // Only for combinations does taginfo count rows that it then leaves out.
  if (data.length === 0 && total > (page - 1) * rp && !endpoint.endsWith('combinations')) {
    return `the reply announces ${total} results and holds none`;
  }
  return reply as Reply<E>;
}
