@import stepwise.engine.result.Dimension
@param ResultPanel panel
@for(Dimension dimension : panel.dimensions())
@template.report.dimension(panel.section(), dimension)
@if(dimension == Dimension.CORRECTNESS && panel.section().isScaled())
<p class="faint">The other scores are scaled by the share of hidden tests passed.</p>
@endif
@endfor
