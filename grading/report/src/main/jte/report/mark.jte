@import stepwise.engine.result.DimensionResult
@param DimensionResult result
<span class="mark ${HtmlReport.tone(result)}" role="img" aria-label="${result.status().key()}">@if(result.status() == DimensionResult.Status.PASSED)✓@elseif(result.status() == DimensionResult.Status.FAILED)✗@else–@endif</span>
