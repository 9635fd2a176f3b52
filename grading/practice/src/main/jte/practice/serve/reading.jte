@param KataView view
@if(view.kata().readFirst().isEmpty())
<div class="blank">@template.practice.serve.icon("book")<p>This kata names no lesson.</p></div>
@else
<p class="faint">What this kata rests on. A lesson opens here, beside your code.</p>
@template.practice.serve.lessonList(view.kata().readFirst(), view.markdown())
@endif
<p><a href="#/lessons">All lessons</a></p>
