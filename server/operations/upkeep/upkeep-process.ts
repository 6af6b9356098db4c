// The entry of the process that `doChore` starts.
import { setPriority } from 'node:os';
import { messageOf } from '../../../judge/base/index.ts';
import { backUp } from '../backup/backup.ts';
import { sweepFiles } from './sweep-files.ts';

const CHORES = {
  backUp: async (dataFolder: string, archive: string) => (await backUp(dataFolder, archive)).lost.length,
  sweepFiles: async (dataFolder: string, released: Map<string, number>) => sweepFiles(dataFolder, released),
};
export type Chores = typeof CHORES;

process.once('disconnect', () => process.exit());
process.once('message', async ([name, ...values]: [keyof Chores, string, never]) => {
  try {
    setPriority(19);
    process.send?.({ result: await CHORES[name](...values) });
  } catch (error) {
    process.send?.({ failure: messageOf(error) });
  }
});
