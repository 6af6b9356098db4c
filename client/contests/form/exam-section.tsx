import { useState } from 'react';
import type { ContestForm } from '../../../server/api-types.ts';
import { CheckField, CodeField, Field } from '../../ui/form.tsx';
import { Section } from './sections.tsx';

export function ExamSection({ initial: { exam } }: { initial: ContestForm }) {
  const [isExam, setExam] = useState(Boolean(exam));
  return (
    <Section title="Exam">
      <CheckField
        label="This is an exam"
        name="isExam"
        help="Standing allowances apply, and its problems and scoreboard close to those who have finished"
        checked={isExam}
        onChange={({ target }) => setExam(target.checked)}
      />
      {isExam && (
        <>
          <div className="columns">
            <Field
              label="Minutes for each student"
              name="exam.minutes"
              type="number"
              min={1}
              help="Each starts their own clock, between the two times above. Empty for one clock for all."
              defaultValue={exam?.minutes ?? ''}
            />
            <CodeField
              label="The room's addresses"
              name="exam.addresses"
              rows={2}
              placeholder="10.1.2.0/24"
              help="Addresses or ranges, one to a line. Empty for anywhere."
              defaultValue={exam?.addresses.join('\n')}
            />
          </div>
          <CheckField
            label="Close the rest of the site"
            name="exam.closesSite"
            help="to each student while their clock runs: lessons, other problems and their earlier code"
            defaultChecked={exam?.closesSite}
          />
        </>
      )}
    </Section>
  );
}
