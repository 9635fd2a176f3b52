@import stepwise.engine.catalog.Kata
@import stepwise.engine.lesson.Lesson
@param KataView view
@template.practice.serve.facts(view.kata().about())
@if(!view.kata().readFirst().isEmpty())
<p class="chips"><span>Read first</span>
@for(Lesson lesson : view.kata().readFirst())
<a href="#/lesson/${lesson.id()}">${lesson.title()}</a>
@endfor
</p>
@endif
@if(!view.earlier().isEmpty())
<p class="chips"><span>Builds on</span>
@for(Kata other : view.earlier())
<a class="${view.path().state(other)}" href="#/kata/${other.id()}">${other.about().title()}</a>
@endfor
</p>
@endif
<div class="prose">
@if(view.kata().task().isBlank())
<p>This kata has no task text. Its stub and its example tests say what to build.</p>
@endif
${view.markdown().body(view.kata().task())}
</div>
