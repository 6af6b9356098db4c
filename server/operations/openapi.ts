import { z } from 'zod';
import type { Route } from '../platform/http/route.ts';
import { DESCRIPTION, VERSION } from '../platform/version.ts';

const PATH_PARAMETER = /[:*](\w+)/g;

const error = z.object({ code: z.string(), message: z.string(), field: z.string().optional() });

function toJsonSchema(schema: z.ZodType, io: 'input' | 'output') {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return described;
}

const asJson = (schema: object) => ({ 'application/json': { schema } });

function describeNamed(schema: z.ZodType | undefined, place: 'query' | 'header') {
  const { properties = {}, required = [] } = schema ? toJsonSchema(schema, 'input') : {};
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: property,
  }));
}

function describeParameters({ path, params, query, headers }: Route) {
  const inPath = params && toJsonSchema(params, 'input').properties;
  return [
    ...[...path.matchAll(PATH_PARAMETER)].map(([pattern, name = '']) => ({
      name,
      in: 'path',
      required: true,
      // A wildcard is the rest of the path.
      schema: (pattern.startsWith(':') && inPath?.[name]) || { type: 'string' },
    })),
    ...describeNamed(query, 'query'),
    ...describeNamed(headers, 'header'),
  ];
}

function describeOperation(route: Route) {
  const { path, summary, access, body, reply, status = 200 } = route;
  const success = reply
    ? { [status]: { description: 'Success', content: asJson(toJsonSchema(reply, 'output')) } }
    : { '2XX': { description: 'Success, with no body or one that is not JSON' } };
  return {
    summary,
    tags: [path.split('/')[1]],
    'x-least-role': access === 'staff' ? 'assistant' : access,
    security: [{ token: [] }, { session: [] }, ...(access === 'anyone' ? [{}] : [])],
    parameters: describeParameters(route),
    requestBody: body && { required: true, content: asJson(toJsonSchema(body, 'input')) },
    responses: {
      ...success,
      default: { description: 'A refusal', content: asJson({ $ref: '#/components/schemas/Error' }) },
    },
  };
}

/** An OpenAPI 3.1 description, made from the same schemas that check requests and replies. */
export function describeApi(routes: Route[]) {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = route.path.replace(PATH_PARAMETER, '{$1}');
    paths[path] = { ...paths[path], [route.method]: describeOperation(route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'powjudge', description: DESCRIPTION, version: VERSION },
    servers: [{ url: '/api' }],
    paths,
    components: {
      schemas: { Error: toJsonSchema(error, 'output') },
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: 'powjudge_session' },
      },
    },
  };
}
