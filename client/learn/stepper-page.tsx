import { useSearchParams } from 'react-router';
import { Page } from '../ui/page.tsx';
import { inputFromAddress, inputToAddress } from './stepper/kinds.ts';
import { Stepper } from './stepper/stepper.tsx';

export function StepperPage() {
  const [params, setParams] = useSearchParams();
  return (
    <Page title="Stepper" subtitle="Watch a power being built, one bit of its exponent at a time">
      <Stepper
        initial={inputFromAddress(params)}
        onChange={(input) => setParams(inputToAddress(input), { replace: true, preventScrollReset: true })}
      />
    </Page>
  );
}
