@import stepwise.engine.result.*
@param HtmlReport report
<section class="card overview">
<h2>${Wording.tally(report.result)}</h2>
@if(report.next().isPresent())
<p class="next"><strong>Next</strong> <span>Work on ${report.next().get().id()}. @template.report.advice(report.next().get())</span></p>
@endif
<div class="scroll" tabindex="0" role="region" aria-label="Scores">
<table>
<thead><tr><th scope="col">Kata</th><th scope="col">Status</th><th scope="col" class="number">Score</th>
@for(Dimension dimension : Dimension.values())
<th scope="col" class="number part">${dimension.key()}</th>
@endfor
</tr></thead>
<tbody>
@for(KataResult kata : report.result.katas())
<tr>
<th scope="row">@if(report.hasSheet(kata))<a href="#${kata.id()}">${kata.id()}</a>@else${kata.id()}@endif</th>
<td><span class="badge ${HtmlReport.tone(kata)}">${Wording.status(kata)}</span></td>
<td class="number">@if(kata.status() != KataResult.Status.ERROR)<strong>${kata.score()}</strong>@endif</td>
@for(DimensionResult result : kata.dimensions().values())
<td class="number part">@if(result.status() != DimensionResult.Status.SKIPPED)${result.score()}/${result.max()} @template.report.mark(result)@endif</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</section>
