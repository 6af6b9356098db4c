import { useState } from 'react';
import type { ClassSetUp, VisitView } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import { Form, type Options, SelectField } from '../../ui/form.tsx';
import { Notice } from '../../ui/states.tsx';
import { CopyFields, readCopyFields } from '../copy-fields.tsx';
import { useClassChange } from '../queries.ts';

interface Props {
  ticket: string;
  course: string;
  choices: NonNullable<VisitView['choices']>;
}

const ACTIONS = { copy: 'Copy the class', connect: 'Use this class', new: 'Start an empty class' };

/** Gives a course its class. */
export function ClassChoices({ ticket, course, choices: { isCopy, toCopy, toConnect } }: Props) {
  const options: Options = [
    ...toCopy.map(({ id, name }): Options[number] => [`copy ${id}`, `A copy of ${name}`]),
    ...toConnect.map(({ id, name }): Options[number] => [`connect ${id}`, `${name} itself`]),
    ['new 0', 'An empty class'],
  ];
  const [chosen, setChosen] = useState(options[0]?.[0] ?? '');
  const [way, id] = chosen.split(' ') as [ClassSetUp['way'], string];
  const classId = Number(id);
  const setUp = useClassChange((choice: ClassSetUp) => api.post('/lti-visits/class', { ticket, choice }));
  const canCopyOriginal = toCopy.some(({ isOriginal }) => isOriginal);
  return (
    <Form
      error={setUp.error}
      fields={['name']}
      onSubmit={(values) =>
        setUp.mutate(way === 'copy' ? { way, classId, ...readCopyFields(values) } : { way, classId })
      }
    >
      {isCopy && canCopyOriginal && (
        <p>
          This course is a copy of an earlier one. With a copy of its class, every link that came along works
          again.
        </p>
      )}
      {isCopy && !canCopyOriginal && (
        <Notice tone="warn">
          This course is a copy of one whose class you do not teach. To copy that class too, ask its
          instructor or an admin to add you to its staff, and open this link again.
        </Notice>
      )}
      <SelectField
        label="The course's class"
        name="way"
        options={options}
        value={chosen}
        onChange={({ target }) => setChosen(target.value)}
      />
      {way === 'copy' && <CopyFields key={classId} classId={classId} name={course} />}
      {way === 'connect' && (
        <p className="small muted">
          The course's people join it. Students who already use an account there get a second one, which they
          can join to the first under Account.
        </p>
      )}
      <div>
        <button type="submit" className="button primary" disabled={setUp.isPending}>
          {ACTIONS[way]}
        </button>
      </div>
    </Form>
  );
}
