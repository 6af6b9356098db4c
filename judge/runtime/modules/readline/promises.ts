import { ask, Interface as CallbackInterface } from '../readline.ts';

class Interface extends CallbackInterface {
  override question(query: string): Promise<string> {
    return ask(this, query);
  }
}

export default {
  Interface,
  createInterface: (...args: ConstructorParameters<typeof Interface>) => new Interface(...args),
};
