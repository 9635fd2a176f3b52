@import java.util.List
@import stepwise.engine.lesson.Lesson
@param List<Lesson> lessons
@param MarkdownHtml markdown
<ol class="lesson-list">
@for(Lesson lesson : lessons)
<li><a href="#/lesson/${lesson.id()}"><strong>${lesson.title()}</strong> <span>${markdown.phrase(lesson.summary())}</span></a></li>
@endfor
</ol>
