import { useStored } from '../ui/storage.ts';

export function useFontSize() {
  return useStored('font-size', 14);
}
