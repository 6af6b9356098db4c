import type { Request } from 'express';
import type { z } from 'zod';
import type { User } from '../../platform/http/access.ts';
import { invalidField } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import type { AccountNeeds } from '../needs.ts';
import { departure, type ProviderSettings, providerChange, providerPage } from '../provider-schemas.ts';
import type { Flow } from './flow.ts';
import { checkSettings, redirectUriOf } from './provider.ts';

async function settle(
  asked: z.infer<typeof providerChange>,
  old: ProviderSettings | undefined,
  redirectUri: string,
): Promise<ProviderSettings> {
  if (!asked.isEnabled && !asked.allowsPasswords)
    throw invalidField('allowsPasswords', 'must stay on while single sign-on is off');
  if (asked.roleClaim && asked.instructorValues.length === 0)
    throw invalidField('instructorValues', 'must name a value when a claim is given');
  const issuer = asked.issuer.replace(/\/\.well-known\/openid-configuration$/, '');
  // The stored secret goes only where it went before, or changing the issuer would be a way to read it.
  const isSameClient = old?.issuer === issuer && old.clientId === asked.clientId;
  const clientSecret = asked.clientSecret || (isSameClient && old.clientSecret);
  if (!clientSecret) throw invalidField('clientSecret', 'must be given for a new issuer or client');
  const settings = {
    ...asked,
    issuer,
    clientSecret,
    domains: asked.domains.map((domain) => domain.replace('@', '')),
  };
  // Passwords must be able to come back on while the provider is down.
  const isChecked = isSameClient && clientSecret === old.clientSecret;
  return isChecked ? { ...settings, secretGoesIn: old.secretGoesIn } : checkSettings(settings, redirectUri);
}

export function providerAdminRoutes({ providerSetting, audit }: AccountNeeds, flow: Flow): Route[] {
  const view = (request: Request, admin: User) => ({
    settings: providerSetting.get() ?? null,
    redirectUri: redirectUriOf(request),
    trial: flow.trials.heldBy(admin.id)[0] ?? null,
  });
  return [
    route(
      'GET /admin/oidc',
      'Read the settings of single sign-on, without the secret',
      { access: 'admin', reply: providerPage },
      ({ user, request }) => view(request, user),
    ),
    route(
      'PUT /admin/oidc',
      'Set up single sign-on. A new issuer, client or secret is saved only if the provider takes it',
      { access: 'admin', body: providerChange, reply: providerPage },
      async ({ user, body, request }) => {
        const settings = await settle(body, providerSetting.get(), redirectUriOf(request));
        providerSetting.set(settings);
        flow.trials.revokeAllOf(user.id);
        const state = `${settings.isEnabled ? 'on' : 'off'}, passwords ${settings.allowsPasswords ? 'on' : 'off'}`;
        audit.record(user, 'set up single sign-on through', settings.issuer, state);
        return view(request, user);
      },
    ),
    route(
      'DELETE /admin/oidc',
      'Forget the provider, which turns passwords on. Accounts stay connected to it',
      { access: 'admin' },
      ({ user }) => {
        providerSetting.clear();
        audit.record(user, 'turned off', 'single sign-on');
      },
    ),
    route(
      'POST /admin/oidc/trial',
      'Begin a sign-in that only reports what it would have led to',
      { access: 'admin', reply: departure },
      ({ user, response }) => flow.begin(response, { kind: 'trial', userId: user.id }),
    ),
  ];
}
