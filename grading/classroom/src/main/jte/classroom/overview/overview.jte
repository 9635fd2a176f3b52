@import java.math.BigDecimal
@import stepwise.engine.base.Text
@param Overview page
<header>
<p class="brand">Stepwise</p>
<h1>The class over ${Text.count(page.weeks.size(), "assignment")}</h1>
<dl class="tiles">
<div><dt>of ${page.learners.size()} falling behind</dt><dd><a href="#behind">${page.behind.size()}</a></dd></div>
@for(Week week : page.weeks)
<div><dt>median of <a href="${week.link()}index.html">${week.title()}</a></dt><dd>${week.book().median().map(BigDecimal::toPlainString).orElse("none")}</dd></div>
@endfor
</dl>
<nav><a href="#behind">Falling behind</a> <a href="#topics">Concepts</a> <a href="#learners">Learners</a></nav>
</header>
<main id="overview">
@if(page.doubt().isPresent())
<p class="warning warn" role="note">${page.doubt().get()}</p>
@endif
<section class="card" id="behind">
<h2>Falling behind</h2>
<p class="faint">Whoever missed the last assignment or any two, did not pass their latest (or is below ${History.LOW.toPlainString()} where there is no rule), or fell ${History.DROP.toPlainString()} points below their own mean. The lowest mean comes first.</p>
@if(page.behind.isEmpty())
<p>Nobody is.</p>
@else
<ul class="behind">
@for(History learner : page.behind)
<li>
<div><strong>${learner.name()}</strong> <small class="faint">${learner.id()}</small>
<p class="faint">${String.join("; ", learner.worries())}</p></div>
<ul class="weak">
@for(Topic topic : page.weakAt(learner))
<li>${topic.title}
@if(topic.failures(learner) > 1)
<span class="badge bad">in ${topic.failures(learner)} assignments</span>
@endif
@if(!topic.lesson.isEmpty())
<code>kata learn ${topic.lesson}</code>
@endif
</li>
@endfor
</ul>
</li>
@endfor
</ul>
@endif
</section>
<section class="card" id="topics">
<h2>Concepts</h2>
@if(page.listed.isEmpty())
<p>Nobody failed a check.</p>
@else
<p class="faint">How many failed a check that belongs to each lesson, out of those who started the assignment. Style is left out.</p>
<div class="scroll" tabindex="0" role="region" aria-label="Failures by concept and assignment">
<table class="topics">
<thead><tr><th scope="col">lesson</th>
@for(Week week : page.weeks)
<th scope="col" class="number">${week.title()}</th>
@endfor
</tr></thead>
<tbody>
@for(int i = 0; i < page.listed.size(); i++)
!{Topic topic = page.listed.get(i);}
<tr><th scope="row"><a href="#learners" data-lesson="${i}" title="Show who failed at it">${topic.title}</a>
@if(!topic.lesson.isEmpty())
<code>kata learn ${topic.lesson}</code>
@endif
<p class="faint">${String.join(", ", topic.concepts)} in ${String.join(", ", topic.katas)}</p></th>
@for(Week week : page.weeks)
<td>
@if(topic.failures(week) > 0)
<div class="failed">${topic.failures(week)} of ${Overview.handedIn(week)}
@template.classroom.gradebook.share(100L * topic.failures(week) / Math.max(1, Overview.handedIn(week)))
</div>
@endif
</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
@endif
</section>
<section class="card" id="learners">
<h2>Learners</h2>
<p class="legend"><span class="heat0">0</span><span class="heat1">20</span><span class="heat2">40</span><span class="heat3">60</span><span class="heat4">80</span><span class="heat5">100</span>
<small>&ndash; handed in nothing, and 0 in the mean</small> <small>? not graded</small></p>
<div class="filters" hidden>
<label>Name <input type="search" id="name"></label>
<label>Show <select id="lesson"><option value="">everyone</option><option value="behind">who is falling behind</option>
@for(int i = 0; i < page.listed.size(); i++)
<option value="${i}">who failed at: ${page.listed.get(i).title}</option>
@endfor
</select></label>
<output class="faint" id="shown"></output>
</div>
<div class="scroll" tabindex="0" role="region" aria-label="Scores by learner and assignment">
<table class="${page.weeks.size() > 8 ? "heat many" : "heat"}">
<thead><tr><th scope="col" aria-sort="ascending"><button>learner</button></th><th scope="col"><button>mean</button></th>
@for(Week week : page.weeks)
<th scope="col"><button>${week.title()}</button></th>
@endfor
</tr></thead>
<tbody>
@for(int i = 0; i < page.learners.size(); i++)
!{History learner = page.learners.get(i);}
<tr data-lessons="${page.filters(learner)}"><th scope="row" data-rank="${i}"><span class="name">${learner.name()}</span> <small class="faint">${learner.id()}</small>
@if(page.behind.contains(learner))
<span class="badge bad">behind</span>
@endif
</th>
@template.classroom.overview.cell(Overview.mean(learner))
@for(Week week : page.weeks)
@template.classroom.overview.cell(Overview.cell(learner, week))
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</section>
</main>
<footer>This page shows every learner's grades. Its links lead into the folders of results, so move it only with them.</footer>
