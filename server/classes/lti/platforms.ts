import type { IdentityKey } from '../../accounts/identities.ts';
import { Store } from '../../platform/database/database.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import type { Platform, PlatformSettings } from './schemas.ts';

const SELECT_PLATFORM = `
  SELECT id, name, issuer, client_id AS clientId, deployment_ids AS deploymentIds,
         authorization_url AS authorizationUrl, token_url AS tokenUrl, key_set_url AS keySetUrl,
         (SELECT count(class_id) FROM lti_courses WHERE platform_id = lti_platforms.id) AS courseCount
  FROM lti_platforms`;

/** Not by the platform's own id, so that people keep their accounts if it is removed and added again. */
export function identityAt({ issuer, clientId }: Platform, subject: string): IdentityKey {
  return { kind: 'lti', issuer: JSON.stringify([issuer, clientId]), subject };
}

/** The learning platforms that may sign people in. */
export class Platforms extends Store {
  list(): Platform[] {
    return this.#where('true ORDER BY id');
  }

  find(id: number): Platform | undefined {
    return this.#where('id = ?', id)[0];
  }

  withIssuer(issuer: string): Platform[] {
    return this.#where('issuer = ?', issuer);
  }

  add(settings: PlatformSettings): Platform {
    if (this.withIssuer(settings.issuer).some(({ clientId }) => clientId === settings.clientId))
      throw new HttpError(
        409,
        'platform-exists',
        'clientId: is already registered for this issuer',
        'clientId',
      );
    const id = this.db.insert(
      `INSERT INTO lti_platforms (name, issuer, client_id, deployment_ids, authorization_url, token_url, key_set_url)
       VALUES (@name, @issuer, @clientId, @deploymentIds, @authorizationUrl, @tokenUrl, @keySetUrl)`,
      { ...settings, deploymentIds: JSON.stringify(settings.deploymentIds) },
    );
    return this.find(id) as Platform;
  }

  update(platform: Platform): void {
    this.db.run(
      `UPDATE lti_platforms SET name = @name, deployment_ids = @deploymentIds, authorization_url = @authorizationUrl,
         token_url = @tokenUrl, key_set_url = @keySetUrl WHERE id = @id`,
      { ...platform, deploymentIds: JSON.stringify(platform.deploymentIds) },
    );
  }

  /** Its courses' classes stay, with their students and grades. */
  remove(id: number): void {
    this.db.run('DELETE FROM lti_platforms WHERE id = ?', id);
  }

  #where(condition: string, ...parameters: unknown[]): Platform[] {
    type Row = Omit<Platform, 'deploymentIds'> & { deploymentIds: string };
    const rows = this.db.all<Row>(`${SELECT_PLATFORM} WHERE ${condition}`, ...parameters);
    return rows.map((row) => ({ ...row, deploymentIds: JSON.parse(row.deploymentIds) }));
  }
}
