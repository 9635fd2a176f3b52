@param LessonsView view
<header class="sheet-head"><div>
<h1>Lessons</h1>
<p class="lead">The ideas that the katas rest on, in reading order. None gives an answer away.</p>
</div></header>
@for(String problem : view.lessons().problems())
<p class="banner warn">${problem}</p>
@endfor
@template.practice.serve.lessonList(view.lessons().all(), view.markdown())
