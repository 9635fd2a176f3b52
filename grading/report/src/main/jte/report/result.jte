@import stepwise.engine.base.Text
@param HtmlReport report
<header><p class="brand">Stepwise</p><h1>${report.heading}</h1></header>
<main>
@if(report.result.grade().isPresent())
<section class="card assignment">
<h2>${GradeWording.headline(report.result.grade().get())}</h2>
@for(String reason : GradeWording.reasons(report.result.grade().get()))
<p>${reason}</p>
@endfor
</section>
@endif
@if(report.result.katas().isEmpty())
<p class="card">No kata was graded.</p>
@elseif(report.result.katas().size() > 1)
@template.report.overview(report)
@endif
@for(KataSection section : report.sections)
@template.report.section(section, report.isOpen(section))
@endfor
@if(!report.result.adjustments().isEmpty())
<section class="card">
<h2>Notes on your files</h2>
<ul>
@for(String note : report.result.adjustments())
<li>${Text.line(note)}</li>
@endfor
</ul>
</section>
@endif
</main>
<footer>Cost is counted in steps and bytes, never in seconds, so a slow machine does not change a grade.</footer>
