@import java.math.BigDecimal
@import stepwise.engine.base.Text
@param Dashboard page
!{Gradebook book = page.book;}
<header>
<p class="brand">Stepwise</p>
<h1>${book.scheme().title()}</h1>
<dl class="tiles">
<div><dt>graded</dt><dd>${book.rows(Row.Status.GRADED).size()} <small>of ${book.rows().size()}</small></dd></div>
<div><dt>median score</dt><dd>${book.median().map(BigDecimal::toPlainString).orElse("none")}</dd></div>
@if(book.scheme().hasPassRule())
<div><dt>passed, with ${book.scheme().passRule()}</dt><dd>${book.countPassed()}</dd></div>
@endif
@if(!page.notGraded().isEmpty())
<div><dt>not graded</dt><dd><a href="#not-graded">${page.notGraded().size()}</a></dd></div>
@endif
@if(!book.rows(Row.Status.MISSING).isEmpty())
<div><dt>handed in nothing</dt><dd><a href="#missing">${book.rows(Row.Status.MISSING).size()}</a></dd></div>
@endif
@if(!page.adjusted().isEmpty())
<div><dt>late or overridden</dt><dd><a href="#adjusted">${page.adjusted().size()}</a></dd></div>
@endif
</dl>
<nav><a href="#lessons">Teach again</a> <a href="#scores">Scores</a> <a href="#learners">Learners</a> <a href="grades.csv">grades.csv</a></nav>
</header>
<main>
@for(String warning : Remarks.warnings(book))
<p class="warning warn" role="note">${warning}</p>
@endfor
<section class="card" id="lessons">
<h2>Teach again</h2>
@if(page.lessons.isEmpty())
<p>Nobody failed a check.</p>
@else
<p class="faint">The checks that the most learners failed, out of those who started the kata. A check of tests or style is listed once, with the kata where most failed it.</p>
<ol class="lessons">
@for(int i = 0; i < page.lessons.size(); i++)
!{CommonFailure lesson = page.lessons.get(i);}
<li>
<div><strong>${lesson.miss().check()}</strong> <span class="where">${lesson.kata()} <span class="badge idle">${lesson.miss().dimension().key()}</span></span>
<p class="faint">${lesson.miss().why()}</p>
@if(lesson.lesson().isPresent())
<p class="reading">Lesson: ${lesson.lesson().get().title()} <code>kata learn ${lesson.lesson().get().id()}</code></p>
@endif
</div>
<div class="failed"><a href="#learners" data-lesson="${i}" title="Show who failed it">${lesson.failures()} of ${lesson.attempts()}</a>
@template.classroom.gradebook.share(Dashboard.percent(lesson.failures(), lesson.attempts()))
</div>
</li>
@endfor
</ol>
@endif
</section>
<section class="card" id="scores">
<h2>Scores</h2>
<p class="faint">How many learners have each score, by tens. A kata's chart counts those who started it.</p>
<div class="charts">
@if(book.katas().size() != 1)
<figure>
<figcaption><h3>All katas</h3><span class="faint">${Text.count(book.rows(Row.Status.GRADED).size(), "learner")}</span></figcaption>
@template.classroom.gradebook.histogram(page.totals())
</figure>
@endif
@for(Scheme.Weighted kata : book.katas())
<figure>
<figcaption><h3>${kata.id()}</h3><span class="faint">${book.attempts(kata.id()).size()} started@if(kata.weight() != 1), weight ${kata.weight()}@endif</span></figcaption>
@template.classroom.gradebook.histogram(page.scores(kata.id()))
<dl class="shares">
@for(Dashboard.Share share : page.shares(kata.id()))
<dt>${share.dimension().key()}</dt>
<dd>
@template.classroom.gradebook.share(Dashboard.percent(share.passed(), share.graded()))
<span>${Dashboard.percent(share.passed(), share.graded())}% pass</span></dd>
@endfor
</dl>
</figure>
@endfor
</div>
</section>
@if(!page.notGraded().isEmpty())
<section class="card" id="not-graded">
<h2>Not graded</h2>
<ul class="reasons">
@for(Row row : page.notGraded())
<li><a href="${Dashboard.link(row)}">${row.learner().name()}</a> <span class="badge warn">${row.status().key()}</span> <span class="faint">${row.note()}</span></li>
@endfor
</ul>
</section>
@endif
@if(!book.rows(Row.Status.MISSING).isEmpty())
<section class="card" id="missing">
<h2>Handed in nothing</h2>
<p class="faint">They have no score, and are in no import file. An override gives them one.</p>
<ul class="names">
@for(Row row : book.rows(Row.Status.MISSING))
<li>${row.learner().name()} <small class="faint">${row.learner().id()}</small></li>
@endfor
</ul>
</section>
@endif
@if(!page.adjusted().isEmpty())
<section class="card" id="adjusted">
<h2>Late or overridden</h2>
@if(book.register().deadline().exists())
<p class="faint">Due ${book.register().deadline().inWords()}.</p>
@endif
<ul class="reasons">
@for(Row row : page.adjusted())
<li>
@template.classroom.gradebook.name(row)
@for(String remark : Remarks.adjustments(book, row))
<span class="faint">${remark}</span>
@endfor
</li>
@endfor
</ul>
</section>
@endif
<section class="card" id="learners">
<h2>Learners</h2>
<p class="legend"><span class="heat0">0</span><span class="heat1">20</span><span class="heat2">40</span><span class="heat3">60</span><span class="heat4">80</span><span class="heat5">100</span>
<small>&times; does not compile</small> <small>&ndash; not started</small> <small>? not graded</small></p>
<div class="filters" hidden>
<label>Name <input type="search" id="name"></label>
<label>Show <select id="lesson"><option value="">everyone</option>
@for(int i = 0; i < page.lessons.size(); i++)
<option value="${i}">who failed in ${page.lessons.get(i).kata()}: ${page.lessons.get(i).miss().check()}</option>
@endfor
</select></label>
<output class="faint" id="shown"></output>
</div>
<div class="scroll" tabindex="0" role="region" aria-label="Scores by learner and kata">
<table class="${book.katas().size() > 8 ? "heat many" : "heat"}">
<thead><tr><th scope="col" aria-sort="ascending"><button>learner</button></th><th scope="col"><button>score</button></th>
@for(Scheme.Weighted kata : book.katas())
<th scope="col"><button>${kata.id()}</button></th>
@endfor
</tr></thead>
<tbody>
@for(int i = 0; i < book.rows().size(); i++)
!{Row row = book.rows().get(i);}
<tr data-lessons="${page.lessonsOf(i)}"><th scope="row" data-rank="${i}">
@template.classroom.gradebook.name(row)
@if(!Dashboard.tag(row).isEmpty())
<small class="faint">${Dashboard.tag(row)}</small>
@endif
@if(row.learner().late())
<span class="badge warn">late</span>
@endif
@if(page.isOverridden(row))
<span class="badge idle">overridden</span>
@endif
@if(row.status() == Row.Status.MISSING)
<span class="badge warn">missing</span>
@endif
@if(!book.passed(row).orElse(true))
<span class="badge bad">not passed</span>
@endif
</th>
@template.classroom.gradebook.cell(page.total(row))
@for(Scheme.Weighted kata : book.katas())
@template.classroom.gradebook.cell(page.cell(row, kata.id()))
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</section>
</main>
<footer>This page shows every learner's grade. Give a learner only their own file from <code>reports</code>.</footer>
