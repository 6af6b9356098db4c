import { type PackageFiles, readFolder } from '../../../judge/problem/index.ts';
import { renderMarkdown } from '../../platform/markdown/markdown.ts';
import { type Lesson, readLessons } from './read-lessons.ts';

const FIGURES_BASE = '/api/lessons/';

/** The lessons, and the order that they give to the problems. */
export class Course {
  readonly lessons: readonly Lesson[];
  readonly files: PackageFiles;
  readonly #problemRanks: Map<string, number>;
  readonly #rendered = new Map<Lesson, string>();

  constructor(folder: string) {
    this.lessons = readLessons(folder);
    this.files = readFolder(folder);
    const slugs = this.lessons.flatMap((lesson) => lesson.problems);
    this.#problemRanks = new Map(slugs.map((slug, rank) => [slug, rank]));
  }

  find(slug: string): Lesson | undefined {
    return this.lessons.find((lesson) => lesson.slug === slug);
  }

  /** Rendered when it is first read, so that typesetting does not delay the server's start. */
  html(lesson: Lesson): string {
    const html = this.#rendered.get(lesson) ?? renderMarkdown(lesson.markdown, FIGURES_BASE);
    this.#rendered.set(lesson, html);
    return html;
  }

  /** Problems that no lesson leads to come last, in the order they were given. */
  inTeachingOrder<Item extends { slug: string }>(problems: Item[]): Item[] {
    const rankOf = ({ slug }: Item) => this.#problemRanks.get(slug) ?? Number.MAX_SAFE_INTEGER;
    return problems.toSorted((left, right) => rankOf(left) - rankOf(right));
  }
}
