import type { Database } from '../platform/database/database.ts';
import { PrivateSetting } from '../platform/database/private-setting.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { type Letter, sendLetters } from '../platform/mail.ts';
import type { Mailing, MailSettings } from './mail-schemas.ts';
import type { Site } from './site.ts';

/** What a letter needs to know of the site. */
export interface Letterhead {
  siteName: string;
  siteUrl: string;
}

/** The site's mail, if an admin has set it up. */
export class Mailer {
  readonly setting: PrivateSetting<MailSettings>;
  readonly #site: Site;

  constructor(db: Database, site: Site) {
    this.setting = new PrivateSetting(db, 'mail');
    this.#site = site;
  }

  get isOn(): boolean {
    return this.setting.get() !== undefined;
  }

  /** `write` is not called unless mail is set up. */
  async send(write: (letterhead: Letterhead) => Letter[], settings = this.setting.get()): Promise<Mailing> {
    if (!settings)
      throw new HttpError(409, 'no-mail', 'This site does not send mail. An admin can set that up');
    const siteName = this.#site.settings().name;
    const letters = write({ siteName, siteUrl: settings.siteUrl });
    const undelivered = await sendLetters(settings, siteName, letters);
    return { sent: letters.length - undelivered.length, undelivered };
  }
}
