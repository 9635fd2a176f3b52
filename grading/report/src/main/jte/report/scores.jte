@import stepwise.engine.result.*
@param KataSection section
<ul class="scores">
@for(Dimension dimension : section.dimensions())
!{DimensionResult result = section.kata.dimension(dimension); boolean skipped = result.status() == DimensionResult.Status.SKIPPED;}
<li class="${HtmlReport.tone(result)}">
<span class="name">@template.report.mark(result) @if(skipped)${Wording.capital(dimension.key())}@else<a href="#${section.anchor(dimension)}">${Wording.capital(dimension.key())}</a>@endif</span>
<span class="points"><strong>${result.score()}</strong> / ${result.max()}</span>
<svg class="bar" aria-hidden="true"><rect width="${100 * result.score() / result.max()}%" height="100%"/></svg>
<span class="summary">${skipped ? "not run" : result.summary()}</span>
</li>
@endfor
</ul>
@if(section.isScaled())
<p class="faint">The other scores are scaled by the share of hidden tests passed.</p>
@endif
