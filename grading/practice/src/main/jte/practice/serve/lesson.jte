@import stepwise.engine.catalog.Kata
@import stepwise.engine.lesson.Lesson
@param LessonsView.Reading reading
<div class="lesson">
<article>
<h1>${reading.lesson().title()}</h1>
@if(!reading.earlier().isEmpty())
<p class="chips"><span>Builds on</span>
@for(Lesson earlier : reading.earlier())
<a href="#/lesson/${earlier.id()}">${earlier.title()}</a>
@endfor
</p>
@endif
<div class="prose">${reading.all().markdown().body(reading.lesson().markdown())}</div>
@if(!reading.all().practising(reading.lesson()).isEmpty())
<p class="chips practise"><span>Practise it in</span>
@for(Kata kata : reading.all().practising(reading.lesson()))
<a class="${reading.all().path().state(kata)}" href="#/kata/${kata.id()}">${kata.about().title()}</a>
@endfor
</p>
@endif
</article>
<nav aria-label="Lessons">
@for(Lesson other : reading.all().lessons().all())
<a href="#/lesson/${other.id()}" aria-current="${other.equals(reading.lesson()) ? "page" : null}">${other.title()}</a>
@endfor
</nav>
</div>
