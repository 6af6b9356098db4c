import { z } from 'zod';
import { notFound } from '../http/http-error.ts';
import { type Route, route } from '../http/route.ts';
import { slugParams } from '../problems/schemas.ts';
import type { Services } from '../services.ts';
import { lessonDetail, lessonSummary } from './schemas.ts';
import { describeLesson, summariseLessons } from './views.ts';

export function courseRoutes(services: Services): Route[] {
  const { course } = services;
  return [
    route(
      {
        method: 'get',
        path: '/lessons',
        summary: "List the course's lessons and their problems",
        access: 'anyone',
        reply: z.object({ items: z.array(lessonSummary) }),
      },
      ({ user }) => ({ items: summariseLessons(services, user, course.lessons) }),
    ),
    route(
      {
        method: 'get',
        path: '/lessons/:slug',
        summary: 'Read a lesson',
        access: 'anyone',
        params: slugParams,
        reply: lessonDetail,
      },
      ({ user, params }) => {
        const lesson = course.find(params.slug);
        if (!lesson) throw notFound('lesson');
        return describeLesson(services, user, lesson);
      },
    ),
  ];
}
