// The scenario as a JSON Schema, for editors. It knows each key's form, but not the rules between keys.
import * as z from 'zod';
import { typeOf, type TypeName } from './components/index.js';
import { FIXED_KEYS } from './open-fields.js';
import { isBlock, valueAt } from './paths.js';
import { scenarioSchema } from './schema.js';

/** The part of JSON Schema that ours uses to hold other schemas. */
export interface JsonSchema {
  readonly [keyword: string]: unknown;
  readonly type?: string;
  readonly description?: string;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | false;
  readonly items?: JsonSchema | JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
}

const NUMBER = { type: 'number' };
const closed = (properties: Record<string, JsonSchema>, required: string[]): JsonSchema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const definitions = {
  range: { description: 'Left to the search', ...closed({ min: NUMBER, max: NUMBER, step: NUMBER }, ['min', 'max']) },
};

/** Of a scenario whose fields are all fixed. Each description is what an error would say that the value must be. */
export function fixedScenarioSchema(): JsonSchema {
  const generated = z.toJSONSchema(scenarioSchema, {
    io: 'input',
    target: 'draft-7',
    override: ({ zodSchema, jsonSchema }) => {
      const refusal = z.safeParse(zodSchema, Symbol()).error?.issues[0].message;
      if (refusal !== undefined && !/^(Invalid|a block with keys)/.test(refusal)) jsonSchema.description = refusal;
      const fallback: unknown = z.safeParse(zodSchema, undefined).data;
      if (typeof fallback === 'string') jsonSchema.default = fallback;
    },
  });
  // Through text, so that types which share a key no longer share its object.
  const schema = JSON.parse(JSON.stringify(generated)) as JsonSchema;
  for (const type of componentSchemas(schema)) noteDefaults(type, defaultsOf(type.properties?.type.const as TypeName));
  return schema;
}

export function componentSchemas({ properties }: JsonSchema): readonly JsonSchema[] {
  return (properties?.components.additionalProperties || {}).oneOf ?? [];
}

export function scenarioJsonSchema(): JsonSchema {
  const fixed = fixedScenarioSchema();
  const { components, dispatch } = fixed.properties ?? {};
  const component = components.additionalProperties || {};
  const properties = {
    ...fixed.properties,
    components: { ...components, additionalProperties: opened(component) },
    dispatch: opened(dispatch),
  };
  return { ...fixed, title: 'Eigenstrom scenario', properties, definitions };
}

/** What a component gets that names nothing but its type and size. */
function defaultsOf(type: TypeName): unknown {
  const kind = typeOf({ type });
  const written = kind.schema.safeParse({ type, [kind.sizeKey]: 1 }).data;
  return written && { ...kind.withDefaults(written, (euros) => euros), type: undefined, [kind.sizeKey]: undefined };
}

/** A cost block replaces the default costs whole, so these stand on the block and not on its keys. */
function noteDefaults({ properties = {} }: JsonSchema, defaults: unknown): void {
  for (const [key, schema] of Object.entries(properties)) {
    const value = valueAt(defaults, [key]);
    if (isBlock(value) && key !== 'cost') noteDefaults(schema, value);
    else if (value !== undefined) Object.assign(schema, { default: value });
  }
}

/** The schema with the open forms allowed for it, and for all within it. */
function opened(fixed: JsonSchema): JsonSchema {
  const forms = fixed.anyOf ?? fixed.oneOf ?? [fixed];
  const isNumber = forms.some(({ type }) => type === 'number' || type === 'integer');
  const list = closed({ oneOf: { type: 'array', minItems: 1, items: fixed } }, ['oneOf']);
  return {
    description: fixed.description,
    default: fixed.default,
    anyOf: [...forms.map(withOpenKeys), ...(isNumber ? [{ $ref: '#/definitions/range' }] : []), list],
  };
}

function withOpenKeys(schema: JsonSchema): JsonSchema {
  if (!schema.properties) return schema;
  const entries = Object.entries(schema.properties).map(
    ([key, inner]) => [key, key === 'type' || FIXED_KEYS.includes(key) ? inner : opened(inner)] as const,
  );
  return { ...schema, properties: Object.fromEntries(entries) };
}
