@import java.util.List
@import stepwise.engine.base.Source
@import stepwise.engine.result.KataResult
@import stepwise.practice.compare.*
@param ComparisonView view
!{KataView about = view.about();}
<header class="sheet-head">
<div><p class="eyebrow">Yours and the reference</p><h1>${about.kata().about().title()}</h1></div>
<p class="row"><a class="button" href="#/kata/${about.kata().id()}">@template.practice.serve.icon("left") Back to your code</a> @template.practice.serve.onward(about, "primary")</p>
</header>
@if(view.comparison().isEmpty())
<p class="blank">${about.trouble().isEmpty() ? "Measuring both…" : about.trouble()}</p>
@else
!{Comparison comparison = view.comparison().get();}
@if(comparison.status() != KataResult.Status.PASSED)
<p class="banner warn">Your code does not pass as it is now.</p>
@endif
@if(!comparison.costs().isEmpty())
<section class="costs" aria-label="What they cost">
@for(CostPair cost : comparison.costs())
<div class="panel cost">
<h2>${cost.check()}</h2>
<p class="faint">${cost.subject()}</p>
<dl>
<dt>Yours</dt><dd><svg class="meter yours" aria-hidden="true"><rect width="${ComparisonView.share(cost.yours(), cost)}%" height="100%" rx="4"/></svg> <strong>${ComparisonView.count(cost.yours())}</strong> <span>${cost.curve().measured()}</span></dd>
<dt>Reference</dt><dd><svg class="meter" aria-hidden="true"><rect width="${ComparisonView.share(cost.reference(), cost)}%" height="100%" rx="4"/></svg> <strong>${ComparisonView.count(cost.reference())}</strong> <span>${cost.curve().referenceMeasured()}</span></dd>
</dl>
</div>
@endfor
</section>
<p class="faint caveat">A grade goes by growth alone. A higher count that grows in the same way is no fault.</p>
@endif
@for(FilePair file : comparison.files())
!{List<String> yours = file.yourLines(); List<String> reference = file.referenceLines();}
<div class="panel"><table class="pair">
<thead><tr><th scope="col">Yours <code>${file.yours().isPresent() ? file.name() : "has no such file"}</code></th><th scope="col">Reference <code>${file.reference().isPresent() ? file.name() : "has no such file"}</code></th></tr></thead>
<tbody>
@for(FilePair.Row row : file.rows())
<tr><td>@if(row.yours() > 0)<code data-number="${row.yours()}">${yours.get(row.yours() - 1)}</code>@endif</td><td>@if(row.reference() > 0)<code data-number="${row.reference()}">${reference.get(row.reference() - 1)}</code>@endif</td></tr>
@endfor
</tbody>
</table></div>
@endfor
@if(!comparison.notes().isBlank())
<section class="panel notes"><p class="eyebrow">Notes on the reference</p><div class="prose">${about.markdown().body(comparison.notes())}</div></section>
@endif
@for(Source test : about.kata().modelTests())
<details class="panel notes prose"><summary>The model tests: <code>${test.fileName()}</code></summary><pre><code class="language-java">${test.text()}</code></pre></details>
@endfor
@endif
