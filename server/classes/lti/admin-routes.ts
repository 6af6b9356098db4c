import { z } from 'zod';
import { originOf } from '../../platform/http/addresses.ts';
import { notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { toolAddresses } from './handshake.ts';
import { HISTORY_PARAMETERS } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import { registrationLinks } from './registration.ts';
import { platformChange, platformForm, platformList, platformView } from './schemas.ts';

const CUSTOM_PARAMETERS = Object.entries(HISTORY_PARAMETERS)
  .map(([name, variable]) => `${name}=${variable}`)
  .join('\n');

export function platformRoutes(needs: LtiNeeds): Route[] {
  const { platforms, audit } = needs;
  const open = (id: number) => {
    const platform = platforms.find(id);
    if (!platform) throw notFound('platform');
    return platform;
  };
  return [
    route(
      'GET /admin/lti-platforms',
      "List the learning platforms, with this site's own addresses as a tool",
      { access: 'admin', reply: platformList },
      ({ request }) => ({
        items: platforms.list(),
        tool: { ...toolAddresses(request), customParameters: CUSTOM_PARAMETERS },
      }),
    ),
    route(
      'POST /admin/lti-platforms',
      'Register a learning platform by hand. It can then sign people in',
      { access: 'admin', body: platformForm, reply: platformView, status: 201 },
      ({ user, body }) => {
        const platform = platforms.add(body);
        audit.record(user, 'registered the platform', platform.name, platform.issuer);
        return platform;
      },
    ),
    route(
      'POST /admin/lti-registration-link',
      'Create a link with which one platform registers itself within a week. It replaces your last',
      {
        access: 'admin',
        body: platformForm.pick({ name: true }),
        reply: z.object({ url: z.string() }),
        status: 201,
      },
      ({ user, body: { name }, request }) => {
        const links = registrationLinks(needs);
        links.revokeAllOf(user.id);
        audit.record(user, 'created a link to register the platform', name);
        return {
          url: `${originOf(request)}/lti/register/${links.issue({ name, adminId: user.id }, user.id)}`,
        };
      },
    ),
    route(
      'PUT /admin/lti-platforms/:id',
      "Change a platform's name, deployments or addresses",
      { access: 'admin', params: idParams, body: platformChange, reply: platformView },
      ({ user, params, body }) => {
        platforms.update({ ...open(params.id), ...body });
        audit.record(user, 'changed the platform', body.name);
        return open(params.id);
      },
    ),
    route(
      'DELETE /admin/lti-platforms/:id',
      "Remove a platform. Its courses' classes stay, with their students and grades",
      { access: 'admin', params: idParams },
      ({ user, params }) => {
        const { id, name } = open(params.id);
        platforms.remove(id);
        audit.record(user, 'removed the platform', name);
      },
    ),
  ];
}
