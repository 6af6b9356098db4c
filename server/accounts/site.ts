import { Store } from '../platform/database/database.ts';
import type { SiteChange, SiteSettings } from './site-schemas.ts';

const DEFAULTS: SiteSettings = { name: 'powjudge', registration: 'open', requireSignIn: false, contact: '' };

/** What admins choose in the browser, as against the flags that the server starts with. */
export class Site extends Store {
  settings(): SiteSettings {
    const rows = this.db.all<{ name: string; value: string }>('SELECT name, value FROM site_settings');
    return { ...DEFAULTS, ...Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)])) };
  }

  change(settings: SiteChange): void {
    this.db.transaction(() => {
      for (const [name, value] of Object.entries(settings)) {
        this.db.run(
          'INSERT OR REPLACE INTO site_settings (name, value) VALUES (?, ?)',
          name,
          JSON.stringify(value),
        );
      }
    });
  }
}
