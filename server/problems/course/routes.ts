import { z } from 'zod';
import { notFound } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { sendPackageFile } from '../../platform/http/send-package-file.ts';
import { slugParams } from '../schemas.ts';
import { lessonDetail, lessonSummary } from './schemas.ts';
import type { CourseNeeds } from './views.ts';
import { describeLesson, summariseLessons } from './views.ts';

export function courseRoutes(needs: CourseNeeds): Route[] {
  const { course } = needs;
  return [
    route(
      'GET /lessons',
      "List the course's lessons and their problems",
      { access: 'anyone', reply: z.object({ items: z.array(lessonSummary) }) },
      ({ user }) => ({ items: summariseLessons(needs, user, course.lessons) }),
    ),
    route(
      'GET /lessons/figures/:name',
      "Fetch a lesson's figure",
      { access: 'anyone', params: z.object({ name: z.string() }) },
      ({ params, response }) => sendPackageFile(response, course.files, `figures/${params.name}`),
    ),
    route(
      'GET /lessons/:slug',
      'Read a lesson',
      { access: 'anyone', params: slugParams, reply: lessonDetail },
      ({ user, params }) => {
        const lesson = course.find(params.slug);
        if (!lesson) throw notFound('lesson');
        return describeLesson(needs, user, lesson);
      },
    ),
  ];
}
