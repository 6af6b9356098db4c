import { expect, onTestFinished } from 'vitest';
import { createContest, Doubling, succeed } from '../term.ts';
import { TestPlatform } from './platform.ts';

export async function platformForTest(admin, flavour: string) {
  const platform = await TestPlatform.registeredBy(admin, flavour);
  onTestFinished(async () => {
    await admin.request('DELETE', `/admin/lti-platforms/${platform.id}`);
    platform.close();
  });
  return platform;
}

/** A course of two students whose teacher has launched the tool, and so has a class. */
export async function openLmsCourse(platform: TestPlatform) {
  const course = platform.addCourse();
  const people = {
    teacher: platform.enrol(course, 'teacher', { name: 'Grace Hopper' }),
    ann: platform.enrol(course, 'student', { name: 'Ann Ångström', studentId: '007' }),
    bob: platform.enrol(course, 'student', { name: 'Bob Moss' }),
  };
  const plainLink = platform.addLink(course);
  const teacher = await platform.launch(course, people.teacher, plainLink);
  const classId = (await succeed(teacher.post('/lti-visits/read', { ticket: teacher.ticket }))).class.id;
  const path = `/classes/${classId}`;
  const status = () => succeed(teacher.get(`${path}/course`));
  return {
    ...{ course, people, plainLink, teacher, classId, path, status },
    sync: () => succeed(teacher.post(`${path}/course/members`)),
    studentNames: async () => (await succeed(teacher.get(`${path}/students`))).items.map(({ name }) => name),
    staffRoles: async () => (await succeed(teacher.get(`${path}/staff`))).items.map(({ role }) => role),
    /** Homework out of 100, with subtasks of 40 and 60. */
    async assign(settings = {}) {
      const problem = await Doubling.publishedBy(teacher);
      const id = await createContest(teacher, problem, {
        format: 'homework',
        access: 'class',
        classId,
        title: 'Week 1',
        ...settings,
      });
      return { id, problem };
    },
    /** Through Deep Linking. Returns the platform's new link. */
    async link(contestId: number | null) {
      const picker = await platform.launch(course, people.teacher);
      const { url } = await succeed(picker.post('/lti-visits/target', { ticket: picker.ticket, contestId }));
      expect((await picker.go(picker.url + url)).text).toContain('Added');
      return course.links.at(-1);
    },
  };
}
